import type { RunDetails, RunRecord } from '../api/runs';
import type { NodeName } from '../api/views';
import { formatGap, formatNumber, formatSeconds } from './numbers';

/** One thing to say about a run. It is undefined for a run to which it does not apply. */
export interface Fact {
  label: string;
  of: (run: RunDetails) => string | undefined;
}

function shown<Value>(
  value: Value | null | undefined,
  format: (value: Value) => string,
): string | undefined {
  return value === null || value === undefined ? undefined : format(value);
}

function listLabels(nodes: NodeName[] = []): string | undefined {
  const labels = nodes.map(({ label }) => label);
  return labels.sort().join(', ') || undefined;
}

function settingOf<Task extends RunRecord['request']['task']>(
  task: Task,
  label: string,
  read: (request: Extract<RunRecord['request'], { task: Task }>) => string | undefined,
): Fact {
  return {
    label,
    of: ({ request }) =>
      request.task === task ? read(request as Parameters<typeof read>[0]) : undefined,
  };
}

export const RESULT_FACTS: Fact[] = [
  { label: 'Best found', of: ({ value }) => shown(value, formatNumber) },
  { label: 'Proven limit', of: ({ upperBound }) => shown(upperBound, formatNumber) },
  { label: 'Gap', of: ({ gap }) => shown(gap, formatGap) },
  { label: 'Time', of: ({ seconds }) => formatSeconds(seconds) },
  { label: 'Subproblems', of: ({ searchNodes }) => shown(searchNodes, formatNumber) },
  { label: 'Relaxation’s value', of: ({ objective }) => shown(objective, formatNumber) },
  { label: 'Iterations', of: ({ iterations }) => shown(iterations, formatNumber) },
];

export const SETTING_FACTS: Fact[] = [
  { label: 'Network', of: ({ networkName }) => networkName },
  { label: 'Revision', of: ({ revision }) => formatNumber(revision.number) },
  { label: 'Nodes', of: ({ revision }) => formatNumber(revision.nodes) },
  { label: 'Edges', of: ({ revision }) => formatNumber(revision.edges) },
  {
    label: 'Task',
    of: ({ request }) => (request.task === 'solve' ? 'Find a group' : 'Solve a relaxation'),
  },
  { label: 'Group size', of: ({ request }) => formatNumber(request.k) },
  { label: 'Time limit', of: ({ request }) => `${formatNumber(request.timeLimit)} s` },
  settingOf('solve', 'Stop at a gap of', ({ gap }) =>
    gap ? `${formatNumber(100 * gap)}%` : undefined,
  ),
  { label: 'Must be in', of: ({ rules }) => listLabels(rules?.included) },
  { label: 'Must be out', of: ({ rules }) => listLabels(rules?.excluded) },
  settingOf('solve', 'Started from', ({ start }) => (start?.length ? 'An earlier set' : undefined)),
  settingOf('solve', 'Seed', ({ seed }) => shown(seed, String)),
  settingOf('solve', 'Threads', ({ threads }) => shown(threads, String)),
  settingOf('bound', 'Relaxation', ({ relaxation }) => relaxation),
  settingOf('bound', 'Tolerance', ({ tolerance }) => shown(tolerance, formatNumber)),
  { label: 'Densek version', of: ({ version }) => version },
];
