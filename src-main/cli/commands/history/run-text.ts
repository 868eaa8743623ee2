import type { RunRecord } from '../../../../src-shared/api/runs';
import { formatGap, formatNumber, formatSeconds } from '../../../../src-shared/wording/numbers';

export const NOTHING = '-';

/** A run in JSON, with `k` at the top as in the documents of `solve` and `bound`. */
export function runDocument<Run extends RunRecord>(run: Run): Run & { task: string; k: number } {
  return { ...run, task: run.request.task, k: run.request.k };
}

export function figuresOf(run: RunRecord): Record<string, string> {
  return {
    Status: run.status,
    Value: orNothing(run.value, formatNumber),
    'Upper bound': orNothing(run.upperBound, formatNumber),
    Gap: orNothing(run.gap, formatGap),
    Time: formatSeconds(run.seconds),
  };
}

export function formatSetting(value: unknown): string {
  if (value === undefined || value === null) return NOTHING;
  if (Array.isArray(value)) return value.join(', ') || NOTHING;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function orNothing(value: number | null, format: (value: number) => string): string {
  return value === null ? NOTHING : format(value);
}
