import type { RunDetails, TracePoint } from '../api/runs';

/** A trace has a point for each change, so this carries it on to where the run stands now. */
export function traceUntilNow({ trace, seconds, value, upperBound }: RunDetails): TracePoint[] {
  if (upperBound === null) return trace;
  return [...trace, { seconds: Math.max(seconds, trace.at(-1)?.seconds ?? 0), value, upperBound }];
}
