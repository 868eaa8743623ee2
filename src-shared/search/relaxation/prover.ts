import { range, rankDescending } from '../../linalg/vectors';
import { Workspace } from '../../linalg/workspace';
import type { Problem } from '../../problem';
import type { Part, Prover, Subproblem } from '../prover';
import { Loads } from '../reduction/loads';
import type { Task, Work } from '../work';
import { allowances } from './kernel';
import { planKernels } from './kernel-plan';
import { KernelSearch } from './kernel-search';

/** For each edge. */
const PLANNING_STEPS = 100;
const OPENING_SLICE = 1e6;
/** What it is expected to take, in steps: to warm up, and for each entry of a typical kernel. */
const WARM_UP = 1e8;
const STEPS_AN_ENTRY = 4e3;
const TYPICAL_KERNEL = 600;

/**
 * Branch and bound with the semidefinite relaxation, on ever larger kernels. If even the largest leans
 * on its stand-ins, the part is split on one node, so the search stays exact.
 */
export const relaxationProver: Prover = {
  argument: 'relaxation',
  applies: () => true,
  estimate: ({ problem }) => WARM_UP + STEPS_AN_ENTRY * Math.min(problem.size, TYPICAL_KERNEL) ** 2,
  prove,
};

function* prove(part: Part, work: Work): Task<Subproblem[] | undefined> {
  const { incumbent, tuning, pool } = part.context;
  // The kernel depends on a good set.
  while (incumbent.openingEffort > 0) {
    work.steps += incumbent.open(OPENING_SLICE);
    yield;
  }
  const problem = part.clipped();
  const loads = new Loads(problem);
  if (problem.size > tuning.smallestKernel) yield* loads.settle(work);
  part.tightenBound(loads.bound(), 'counting');
  if (part.bound <= part.cutoff) return undefined;

  const search = (workspace: Workspace): Task<Subproblem[] | undefined> =>
    searchKernels(part, problem, loads, workspace, work);
  const isShared = pool && problem.size > tuning.smallestKernel;
  return yield* isShared ? search(pool.workspace) : Workspace.lend(search);
}

function* searchKernels(
  part: Part,
  problem: Problem,
  loads: Loads,
  workspace: Workspace,
  work: Work,
): Task<Subproblem[] | undefined> {
  const { root, incumbent, tuning } = part.context;
  const allowed = (): Float64Array => allowances(root, incumbent.best);
  const isOver = (): boolean => !!incumbent.status;
  for (const { kernel, isLargest } of planKernels(problem, loads, allowed, tuning, isOver)) {
    // A small kernel is quick, so it deserves more turns than the first estimate gave it.
    const size = Math.min(kernel.problem.size, TYPICAL_KERNEL);
    work.remaining = (STEPS_AN_ENTRY * size ** 3) / TYPICAL_KERNEL;
    if (work.spend(PLANNING_STEPS * problem.weights.length)) yield;
    const search = new KernelSearch(kernel, part, workspace, work);
    // Even a kernel that cannot close gives a bound, which matters if no larger one fits.
    if ((yield* search.seemsTooSmall()) && !isLargest) continue;
    if (yield* search.run()) return [];
  }
  if (isOver()) return undefined;
  const node = rankDescending(loads.levels)[0];
  const others = range(problem.size).filter((other) => other !== node);
  return [part.narrow(others, []), part.narrow(others, [node])];
}
