import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../src-shared/errors';
import { DAMAGED_GZIP } from '../../src-shared/formats/text/gunzip';

/** Unlike the web's decompressor, zlib reads a file of several members, as bgzip and cat make. */
export async function* gunzip(compressed: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const plain = createGunzip({ chunkSize: 1 << 16 });
  // Any error also reaches the reader of `plain`.
  pipeline(Readable.from(compressed, { objectMode: false }), plain, () => {});
  try {
    yield* plain;
  } catch (error) {
    const isZlibs = error instanceof Error && 'code' in error && /^Z_/.test(String(error.code));
    throw isZlibs ? new InputError(DAMAGED_GZIP) : error;
  }
}
