import type { SolveProgress } from '../../../src-shared/search/types';
import { formatGap, formatNumber } from '../../../src-shared/wording/numbers';
import type { Tasks } from '../../jobs/tasks';
import type { ProgressView } from './reporter';

export type SavedAnswer = Omit<Tasks['solve']['result'], 'makeUp'> & { runId: number | null };

export function toSolveDocument(answer: SavedAnswer): object {
  const { k, value, upperBound, gap, status, namedMembers: members, seconds, runId } = answer;
  return { k, value, upperBound, gap, status, members, seconds, runId };
}

export function viewSolveProgress(progress: SolveProgress): ProgressView {
  const { value, upperBound, gap, searchNodes, seconds } = progress;
  return {
    caption: `best ${formatNumber(value)}  gap ${formatGap(gap)}  bound ${formatNumber(upperBound)}`,
    figures: { value, upperBound, gap, searchNodes, seconds },
  };
}
