import { createHash } from 'node:crypto';
import { readNetwork } from '../../src-shared/formats/read';
import type {
  NetworkSource,
  ReadOptions,
  ReadProgress,
  ReadResult,
} from '../../src-shared/formats/types';
import type { Monitor } from '../../src-shared/monitor';
import { isBuiltIn, loadBuiltIn } from './built-ins';
import { openSource } from './file-source';

export interface LoadedNetwork extends ReadResult {
  /** SHA-256 of the file as it is stored. A built-in has none. */
  checksum?: string;
}

/** `location` is a path, `-` for standard input, or a built-in such as `paper:P80`. */
export async function loadNetwork(
  location: string,
  options: ReadOptions,
  monitor?: Monitor<ReadProgress>,
): Promise<LoadedNetwork> {
  if (isBuiltIn(location)) return loadBuiltIn(location, options);
  return loadSource(await openSource(location), options, monitor);
}

export async function loadSource(
  source: NetworkSource,
  options: ReadOptions,
  monitor?: Monitor<ReadProgress>,
): Promise<LoadedNetwork> {
  const hash = createHash('sha256');
  const pieces = (async function* (): AsyncGenerator<Uint8Array> {
    for await (const chunk of source.chunks) {
      hash.update(chunk);
      yield chunk;
    }
  })();
  // A reader may stop before the end of the file, and must not close it: the rest counts too.
  const chunks = { [Symbol.asyncIterator]: () => ({ next: () => pieces.next() }) };
  try {
    const result = await readNetwork({ ...source, chunks }, options, monitor);
    while (!(await pieces.next()).done);
    return { ...result, checksum: hash.digest('hex') };
  } finally {
    await pieces.return(undefined);
  }
}
