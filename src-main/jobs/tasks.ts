import { InputError } from '../../src-shared/errors';
import type { Monitor } from '../../src-shared/monitor';
import type { BoundProgress, BoundResult, BoundSettings } from '../../src-shared/relaxations/types';
import type { SolveProgress, SolveResult, SolveSettings } from '../../src-shared/search/types';
import type { OpenNetwork } from './open-network';

export interface Member {
  id: string;
  label: string;
}

/** A built-in network brings its own k. */
type WithOptionalK<Settings> = Omit<Settings, 'k'> & { k?: number };

/** What each task takes, streams and returns. A new task is an entry here and one in `TASKS`. */
export interface Tasks {
  inspect: {
    settings: { labels?: boolean };
    progress: never;
    result: { labels?: string[] };
  };
  solve: {
    settings: WithOptionalK<SolveSettings>;
    progress: SolveProgress;
    result: SolveResult & { k: number; namedMembers: Member[] };
  };
  bound: {
    settings: WithOptionalK<BoundSettings>;
    progress: BoundProgress;
    result: BoundResult & { k: number };
  };
}

export type TaskName = keyof Tasks;

type Runner<Task extends TaskName> = (
  input: OpenNetwork,
  settings: Tasks[Task]['settings'],
  monitor: Monitor<Tasks[Task]['progress']>,
) => Tasks[Task]['result'] | Promise<Tasks[Task]['result']>;

/** Each task imports its solver when it runs, so that no job pays for loading the others. */
export const TASKS: { [Task in TaskName]: Runner<Task> } = {
  inspect: ({ network }, { labels }) => (labels ? { labels: network.labels } : {}),

  async solve({ network, summary }, settings, monitor) {
    const k = requireK(settings.k ?? summary.defaultK);
    const { solve } = await import('../../src-shared/search/solve');
    const result = solve(network, { ...settings, k }, monitor);
    const namedMembers = result.members.map((node) => ({
      id: network.ids[node],
      label: network.labels[node],
    }));
    return { ...result, k, namedMembers };
  },

  async bound({ network, summary }, settings, monitor) {
    const k = requireK(settings.k ?? summary.defaultK);
    const { computeBound } = await import('../../src-shared/relaxations/bound');
    return { ...computeBound(network, { ...settings, k }, monitor), k };
  },
};

function requireK(k: number | undefined): number {
  if (k === undefined) throw new InputError('Say how many nodes to choose, as in -k 10.');
  return k;
}
