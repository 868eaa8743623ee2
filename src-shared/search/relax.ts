import type { Monitor } from '../monitor';
import type { WeightedGraph } from '../network/network';
import { computeBound } from '../relaxations/bound';
import type { BoundOutcome, BoundProgress, BoundSettings } from '../relaxations/types';
import { PROOF_GAP } from './goal';
import { solve } from './solve';
import type { SolveProgress } from './types';

/** Solves any of the paper's models. `cpp` is exact (Theorem 1), so the search solves it. */
export function relax(
  graph: WeightedGraph,
  settings: BoundSettings,
  monitor: Monitor<BoundProgress> = {},
): BoundOutcome {
  const { k, relaxation, timeLimit, tolerance = 0 } = settings;
  if (relaxation !== 'cpp') return computeBound(graph, { ...settings, relaxation }, monitor);
  // A proof is as quick as the default tolerance, and exact where the weights have a step.
  const gap = tolerance > PROOF_GAP ? tolerance : 0;
  const result = solve(
    graph,
    { k, timeLimit, gap },
    { ...monitor, onProgress: (progress) => monitor.onProgress?.(asBound(progress)) },
  );
  const { members, value, status } = result;
  const hasConverged = status === 'optimal' || status === 'gap-reached';
  return { ...asBound(result), members, value, status: hasConverged ? 'converged' : status };
}

function asBound({ upperBound, value, searchNodes, seconds }: SolveProgress): BoundProgress {
  return { upperBound, objective: value, infeasibility: 0, iterations: searchNodes, seconds };
}
