import { InputError } from '../../errors';

export const GZIP_SIGNATURE = [0x1f, 0x8b];
export const DAMAGED_GZIP = 'The gzip data is damaged or cut short.';

/** The platform's decompressor: twice as fast as one in JavaScript, and it tests the checksum. */
export async function* gunzip(compressed: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const reader = readable.getReader();
  const sourceErrors: unknown[] = [];
  const feeding = feed(compressed, writable.getWriter(), sourceErrors);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    await feeding;
    if (sourceErrors.length > 0) throw sourceErrors[0];
    throw new InputError(DAMAGED_GZIP);
  } finally {
    await reader.cancel().catch(ignore);
  }
}

/** Errors of the decompressor are ignored here because they also reach its reader. */
async function feed(
  compressed: AsyncGenerator<Uint8Array>,
  writer: WritableStreamDefaultWriter<Uint8Array<ArrayBuffer>>,
  sourceErrors: unknown[],
): Promise<void> {
  try {
    for await (const chunk of compressed) {
      // A copy, because the decompressor takes no view of shared memory.
      const failed = await writer.write(new Uint8Array(chunk)).catch(() => true);
      if (failed) return;
    }
    await writer.close().catch(ignore);
  } catch (error) {
    sourceErrors.push(error);
    await writer.abort(error).catch(ignore);
  }
}

function ignore(): void {}
