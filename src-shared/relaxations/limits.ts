import { InputError } from '../errors';
import { formatNumber } from '../wording/numbers';
import type { RelaxationName } from './types';

/** Six matrices of this order take 770 MB in double precision. */
export const LARGEST_RELAXATION = 4000;
/** `met` looks at every triple of nodes, again and again. */
const LARGEST_MET = 1000;

export function largestNetworkFor(name: RelaxationName): number {
  if (name === 'cpp') return Infinity;
  return name === 'met' ? LARGEST_MET : LARGEST_RELAXATION;
}

export function checkRelaxationSize(name: RelaxationName, nodes: number): void {
  const limit = largestNetworkFor(name);
  if (nodes <= limit) return;
  const cause = nodes > LARGEST_RELAXATION ? 'does not fit in memory' : 'has too many inequalities';
  throw new InputError(
    `The ${name} relaxation of ${formatNumber(nodes)} nodes ${cause} (the limit is ${formatNumber(limit)} nodes); use solve, which reduces the network first.`,
  );
}
