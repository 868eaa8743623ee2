import type { BoundResult } from '../relaxations/types';
import type { SolveResult } from '../search/types';
import { countOf, formatGap, formatNumber, roundUp } from './numbers';

/** What a reader needs, besides the figures, to say what they measure. */
export interface Question {
  k: number;
  /** False when the value of a set is simply its number of edges. */
  weighted: boolean;
}

type Answer = Pick<SolveResult, 'value' | 'upperBound' | 'gap' | 'status'>;

/** The result of a solve as one sentence, without a full stop, to serve as a headline. */
export function describeAnswer(answer: Answer, question: Question): string {
  return `${describeQuality(answer)}: ${describeValue(answer.value, question)}`;
}

export function describeBound(bound: Pick<BoundResult, 'upperBound'>, question: Question): string {
  return `No set has more than ${describeValue(bound.upperBound, question)}`;
}

function describeQuality({ value, upperBound, gap, status }: Answer): string {
  if (status === 'optimal') {
    return upperBound > value ? 'Proven best to one part in a million' : 'Proven best';
  }
  // A percentage of a negative total would mislead.
  const shortfall = value < 0 ? formatNumber(roundUp(upperBound - value)) : formatGap(gap);
  return `At most ${shortfall} below the best possible`;
}

function describeValue(value: number, { k, weighted }: Question): string {
  const amount = weighted ? `a total weight of ${formatNumber(value)}` : countOf(value, 'edge');
  return `${amount} among ${countOf(k, 'node')}`;
}
