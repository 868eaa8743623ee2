import type { RunRecord, RunStatus } from '../api/runs';
import { describeAnswer, describeBound } from './answer';
import { formatSeconds } from './numbers';
import { isUnfinished } from './run';
import { roundBoundUp } from './figures';

const CUT_SHORT: Partial<Record<RunStatus, string>> = {
  'time-limit': 'Time ran out',
  cancelled: 'Stopped',
  interrupted: 'Densek was closed',
};

export function headlineOf(run: RunRecord): string {
  const { value, upperBound, gap, status, request } = run;
  const question = { k: request.k, weighted: !run.revision.countsEdges };
  if (status === 'queued') return 'Waiting for its turn';
  if (upperBound === null) return isUnfinished(run) ? 'Searching…' : 'No answer was found';
  if (value === null || gap === null)
    return describeBound({ upperBound: roundBoundUp(upperBound) }, question);
  const proof = status === 'optimal' ? status : 'time-limit';
  return describeAnswer({ value, upperBound, gap, status: proof }, question);
}

/** Why a run ended before its goal, if it did. */
export function describeEarlyEnd({
  status,
  seconds,
  value,
  request,
}: RunRecord): string | undefined {
  const cause = CUT_SHORT[status];
  if (cause === undefined) return undefined;
  if (request.task === 'bound') {
    return `${cause} after ${formatSeconds(seconds)}. A longer run may lower the bound.`;
  }
  const doubt = value === null ? '' : ' A better group may exist.';
  return `${cause} after ${formatSeconds(seconds)}.${doubt}`;
}
