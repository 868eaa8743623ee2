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

export function isUnfinished({ status }: Pick<RunRecord, 'status'>): boolean {
  return status === 'queued' || status === 'running';
}
