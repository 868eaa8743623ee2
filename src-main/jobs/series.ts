import type { GroupsPlan, SweepPlan } from '../../src-shared/api/studies';
import type { NodeName } from '../../src-shared/api/views';
import type { Monitor } from '../../src-shared/monitor';
import { nameOf, resolveNodes } from '../../src-shared/network/node-names';
import { requireK } from '../../src-shared/problem';
import { findGroups } from '../../src-shared/search/groups';
import { countGroups, countSizes } from '../../src-shared/search/series';
import type { SeriesProgress, SeriesResult, Solver } from '../../src-shared/search/series';
import { solve } from '../../src-shared/search/solve';
import { sweep } from '../../src-shared/search/sweep';
import { createCrew } from './create-crew';
import type { OpenNetwork } from './open-network';

/** Nodes are named by id or label, and a built-in network brings its own k. */
export type SeriesSettings = SweepPlan | (Omit<GroupsPlan, 'k'> & { k?: number });

export type Named<Answer> = Answer & { namedMembers: NodeName[] };

export interface SeriesAnswers {
  answers: Named<SeriesResult>[];
  /** How many there are unless the series is stopped. */
  total: number;
}

export function solveSeries(
  { network, summary }: OpenNetwork,
  plan: SeriesSettings,
  { onProgress, isCancelled }: Monitor<Named<SeriesProgress>>,
): SeriesAnswers {
  const [include, exclude] = [plan.include, plan.exclude].map(
    (names) => names && resolveNodes(network, names),
  );
  const name = <Answer extends SeriesProgress>(answer: Answer): Named<Answer> => ({
    ...answer,
    namedMembers: answer.members.map((node) => nameOf(network, node)),
  });
  const monitor: Monitor<SeriesProgress> = {
    isCancelled,
    onProgress: (progress) => onProgress?.(name(progress)),
  };
  const solver: Solver = (settings, watcher) => {
    const crew = createCrew(plan.threads);
    try {
      return solve(network, settings, watcher, undefined, crew);
    } finally {
      crew?.disband();
    }
  };
  if (plan.kind === 'sweep') {
    const sizes = sweep(network, { ...plan, include, exclude }, monitor, solver);
    return { answers: sizes.map(name), total: countSizes(plan) };
  }
  const k = requireK(plan.k ?? summary.defaultK);
  const groups = findGroups(network, { ...plan, k, include, exclude }, monitor, solver);
  const total = countGroups({ ...plan, k }, summary.nodes - (exclude?.length ?? 0));
  return { answers: groups.map(name), total };
}
