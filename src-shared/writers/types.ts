import type { Network } from '../network/network';
import type { RelaxationName } from '../relaxations/types';

export interface WriteSettings {
  k?: number;
  relaxation?: RelaxationName;
}

export interface Writer {
  name: string;
  /** In lower case, with its dot. */
  extension: string;
  /** Whether `relaxation` changes what it writes. */
  takesRelaxation: boolean;
  /** Refuses at once, with an `InputError`. The lines, without their ends, are made on demand. */
  write: (network: Network, settings: WriteSettings) => Iterable<string>;
}
