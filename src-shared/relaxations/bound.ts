import { rankDescending, range } from '../linalg/vectors';
import { DEFAULT_TIME_LIMIT, Deadline, type Monitor } from '../monitor';
import type { WeightedGraph } from '../network/network';
import { heaviestWeight, toProblem, valueOf } from '../problem';
import { BoundRun } from './bound-run';
import { checkRelaxationSize } from './limits';
import { MODELS } from './models';
import type { BoundOutcome, BoundProgress, BoundSettings, ConicName } from './types';
import { sharesOf } from './unscale';

const DEFAULT_TOLERANCE = 1e-6;

/** Solves a relaxation. The bound of every progress event and of the result is certified. */
export function computeBound(
  graph: WeightedGraph,
  settings: BoundSettings & { relaxation: ConicName },
  monitor: Monitor<BoundProgress> = {},
): BoundOutcome {
  const deadline = new Deadline(settings.timeLimit ?? DEFAULT_TIME_LIMIT, monitor.isCancelled);
  checkRelaxationSize(settings.relaxation, graph.nodeWeights.length);
  const problem = toProblem(graph, settings.k);
  const run = new BoundRun(MODELS[settings.relaxation](problem), {
    tolerance: settings.tolerance ?? DEFAULT_TOLERANCE,
    heaviestWeight: heaviestWeight(problem),
    keepsMultipliers: settings.keepsMultipliers ?? false,
    deadline,
    onProgress: monitor.onProgress,
  });
  const status = run.converge() ? 'converged' : (deadline.reason ?? 'time-limit');
  const { progress, solution, multipliers } = run;
  const ranking = solution ? rankDescending(sharesOf(solution)) : range(problem.size);
  const members = Array.from(ranking.slice(0, problem.k).sort());
  const value = valueOf(problem, members);
  return { ...progress, seconds: deadline.seconds, status, members, value, solution, multipliers };
}
