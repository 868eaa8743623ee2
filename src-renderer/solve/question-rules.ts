import type { SolveRequest } from '../../src-shared/api/runs';
import type { GroupsPlan, SweepPlan } from '../../src-shared/api/studies';
import { countOf, formatNumber } from '../../src-shared/wording/numbers';

export type Field = 'k' | 'from' | 'to' | 'step' | 'count' | 'timeLimit' | 'gapPercent' | 'seed';

export interface Problem {
  field?: Field;
  message: string;
}

const LARGEST_SUGGESTED_K = 30;

/** A group that is small enough to read, and to prove quickly. */
export function suggestK(nodes: number, defaultK?: number): number {
  const k = defaultK ?? Math.min(LARGEST_SUGGESTED_K, Math.max(3, Math.round(Math.sqrt(nodes))));
  return Math.max(1, Math.min(k, nodes));
}

/** Tells the user as they type. The service has the last word. */
export function findProblem(request: SolveRequest, nodes: number): Problem | undefined {
  const { k, timeLimit, gap = 0, seed = 0, include = [], exclude = [] } = request;
  const available = nodes - exclude.length;
  if (nodes === 0) return { message: 'Add some nodes first.' };
  if (available <= 0) return { message: 'Every node is left out.' };
  if (!Number.isInteger(k) || k < 1 || k > available) {
    const message = `The group size must be a whole number from 1 to ${formatNumber(available)}.`;
    return { field: 'k', message };
  }
  if (k < include.length) {
    const message = `${countOf(include.length, 'node')} must be in, so the group cannot be smaller.`;
    return { field: 'k', message };
  }
  if (!(timeLimit > 0)) {
    return { field: 'timeLimit', message: 'The time limit must be more than 0 seconds.' };
  }
  if (gap < 0 || gap >= 1)
    return { field: 'gapPercent', message: 'The gap must be from 0 to under 100%.' };
  if (!Number.isInteger(seed) || seed < 0) {
    return { field: 'seed', message: 'The seed must be a whole number, 0 or more.' };
  }
  return undefined;
}

export function findPlanProblem(plan: SweepPlan | GroupsPlan, nodes: number): Problem | undefined {
  const problemAt = (k: number, field: Field): Problem | undefined => {
    const problem = findProblem({ ...plan, task: 'solve', k }, nodes);
    return problem?.field === 'k' ? { ...problem, field } : problem;
  };
  if (plan.kind === 'groups') return problemAt(plan.k, 'k') ?? findCountProblem(plan, nodes);
  return problemAt(plan.from, 'from') ?? problemAt(plan.to, 'to') ?? findRangeProblem(plan);
}

function findRangeProblem({ from, to, step }: SweepPlan): Problem | undefined {
  if (to < from) return { field: 'to', message: 'The last size cannot be below the first.' };
  if (Number.isInteger(step) && step >= 1) return undefined;
  return { field: 'step', message: 'The step must be a whole number, 1 or more.' };
}

function findCountProblem(
  { k, count, exclude = [] }: GroupsPlan,
  nodes: number,
): Problem | undefined {
  const most = Math.floor((nodes - exclude.length) / k);
  if (Number.isInteger(count) && count >= 1 && count <= most) return undefined;
  const message = `The number of groups must be a whole number from 1 to ${formatNumber(most)}.`;
  return { field: 'count', message };
}
