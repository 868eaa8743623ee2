// What a sweep and a search for several groups share: both are one solve after another.
import type { GroupsPlan, SweepPlan } from '../api/studies';
import type { SolveRequest } from '../api/runs';
import { InputError } from '../errors';
import type { Monitor } from '../monitor';
import type { SolveProgress, SolveResult, SolveSettings, SolveStatus } from './types';

export type SeriesPlan = SweepPlan | GroupsPlan;

export interface SeriesProgress extends SolveProgress {
  position: number;
  k: number;
  /** Once this solve has ended. A sweep repeats it when a later size improves the answer. */
  status?: SolveStatus;
}

export type SeriesResult = SeriesProgress & SolveResult;

export type Solver = (settings: SolveSettings, monitor: Monitor<SolveProgress>) => SolveResult;

/** Solves one position, and reports its progress and its end. */
export function solvePosition(
  solver: Solver,
  settings: SolveSettings,
  position: number,
  { onProgress, isCancelled }: Monitor<SeriesProgress>,
): SeriesResult {
  const place = { position, k: settings.k };
  const watcher: Monitor<SolveProgress> = {
    isCancelled,
    onProgress: (progress) => onProgress?.({ ...progress, ...place }),
  };
  const result = { ...solver(settings, watcher), ...place };
  onProgress?.(result);
  return result;
}

export function countSizes({ from, to, step }: Pick<SweepPlan, 'from' | 'to' | 'step'>): number {
  if (from > to) throw new InputError(`The range of k must rise, but it is ${from}..${to}.`);
  return Math.floor((to - from) / step) + 1;
}

/** Fewer than were asked for, if the nodes that are not excluded run out. */
export function countGroups({ k, count }: Pick<GroupsPlan, 'k' | 'count'>, nodes: number): number {
  return Math.min(count, Math.floor(nodes / k));
}

/** `plan` names each node once. */
export function countPositions(plan: SeriesPlan, nodes: number): number {
  if (plan.kind === 'sweep') return countSizes(plan);
  return countGroups(plan, nodes - (plan.exclude?.length ?? 0));
}

export function firstRequest(plan: SeriesPlan): SolveRequest {
  const { timeLimit, gap, seed, threads, include, exclude } = plan;
  const k = plan.kind === 'sweep' ? plan.from : plan.k;
  return { task: 'solve', k, timeLimit, gap, seed, threads, include, exclude };
}

/** The question after one that was answered with `members`, complete enough to be asked alone. */
export function nextRequest(plan: SeriesPlan, last: SolveRequest, members: string[]): SolveRequest {
  if (plan.kind === 'sweep') return { ...last, k: last.k + plan.step };
  return { ...last, include: undefined, exclude: [...(last.exclude ?? []), ...members] };
}
