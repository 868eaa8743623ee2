import type { Network } from '../../src-shared/network/network';
import { writerFor } from '../../src-shared/writers/registry';
import type { WriteSettings } from '../../src-shared/writers/types';
import { writeOutput } from '../files/write-output';

const CHUNK_CHARACTERS = 1 << 16;

class Cancellation extends Error {}

/** Returns false if it was cancelled, and then `path` is as it was. */
export function convertNetwork(
  network: Network,
  { path, ...settings }: WriteSettings & { path: string },
  isCancelled?: () => boolean,
): boolean {
  const lines = writerFor(path).write(network, settings);
  try {
    writeOutput(path, toChunks(lines, isCancelled));
    return true;
  } catch (error) {
    if (error instanceof Cancellation) return false;
    throw error;
  }
}

function* toChunks(lines: Iterable<string>, isCancelled?: () => boolean): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    if (isCancelled?.()) throw new Cancellation();
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
