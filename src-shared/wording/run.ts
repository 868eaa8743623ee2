import type { RunRecord, RunStatus } from '../api/runs';
import { formatNumber } from './numbers';

export const STATUS_WORDS: Record<RunStatus, string> = {
  queued: 'Waiting',
  running: 'Running',
  optimal: 'Proven best',
  'gap-reached': 'Close enough',
  converged: 'Bound found',
  'time-limit': 'Out of time',
  cancelled: 'Stopped',
  interrupted: 'Interrupted',
  failed: 'Failed',
};

/** The name that the user gave a run, or else its question. */
export function runTitle({ name, request }: Pick<RunRecord, 'name' | 'request'>): string {
  if (name !== '') return name;
  const size = formatNumber(request.k);
  return request.task === 'bound' ? `${request.relaxation} bound for ${size}` : `Densest ${size}`;
}

/** Such as "1 put in, 30 left out", which tells runs of one size apart. Empty without rules. */
export function describeRules({ request }: Pick<RunRecord, 'request'>): string {
  const { include = [], exclude = [] } = request.task === 'solve' ? request : {};
  return [
    ...(include.length > 0 ? [`${formatNumber(include.length)} put in`] : []),
    ...(exclude.length > 0 ? [`${formatNumber(exclude.length)} left out`] : []),
  ].join(', ');
}

export function isUnfinished({ status }: Pick<RunRecord, 'status'>): boolean {
  return status === 'queued' || status === 'running';
}
