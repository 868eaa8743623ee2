import type { StudyRecord } from '../../src-shared/api/studies';
import { countOf, formatNumber } from '../../src-shared/wording/numbers';

export function describeProgress({ status, finished, total, plan }: StudyRecord): string {
  const all = countOf(total, plan.kind === 'groups' ? 'group' : 'size');
  if (status === 'finished') return `Finished · ${all}`;
  return `${status === 'running' ? 'Running' : 'Stopped'} · ${formatNumber(finished)} of ${all}`;
}
