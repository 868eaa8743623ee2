import type { RunRequest } from '../../src-shared/api/runs';

/** The kinds of question that the right panel asks. `SolvePanel` gives each its view. */
export const MODE_TITLES = {
  find: 'Densest group',
  sweep: 'Sweep over k',
  groups: 'Several groups',
  relaxations: 'Compare relaxations',
} as const;

export type Mode = keyof typeof MODE_TITLES;

/** Where a reopened run is shown. */
export const MODE_OF_TASK: Record<RunRequest['task'], Mode> = {
  solve: 'find',
  bound: 'relaxations',
};
