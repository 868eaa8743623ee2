import type { Network } from '../../src-shared/network/network';
import { toChunks } from '../../src-shared/writers/chunks';
import { type Membership, withMembership } from '../../src-shared/writers/membership';
import { writerFor } from '../../src-shared/writers/registry';
import type { WriteSettings } from '../../src-shared/writers/types';
import { writeOutput } from '../files/write-output';

export interface ConvertSettings extends WriteSettings {
  path: string;
  membership?: Membership;
}

export interface ConvertResult {
  /** Not if it was cancelled, and then `path` is as it was. */
  isWritten: boolean;
  /** What the format could not hold. */
  warnings: string[];
}

class Cancellation extends Error {}

export function convertNetwork(
  network: Network,
  { path, membership, ...settings }: ConvertSettings,
  isCancelled?: () => boolean,
): ConvertResult {
  const warnings: string[] = [];
  const part = membership ? withMembership(network, membership) : network;
  const pieces = writerFor(path).write(part, settings, (warning) => warnings.push(warning));
  try {
    writeOutput(path, untilCancelled(toChunks(pieces), isCancelled));
    return { isWritten: true, warnings };
  } catch (error) {
    if (error instanceof Cancellation) return { isWritten: false, warnings };
    throw error;
  }
}

function* untilCancelled(
  chunks: Iterable<Uint8Array>,
  isCancelled?: () => boolean,
): Generator<Uint8Array> {
  for (const chunk of chunks) {
    if (isCancelled?.()) throw new Cancellation();
    yield chunk;
  }
}
