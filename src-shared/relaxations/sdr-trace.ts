import { norm } from '../linalg/symmetric';
import type { Problem } from '../problem';
import type { Relaxation } from './relaxation';
import { inZVariables, withSizeRow } from './z-variables';

/** The paper's SDR with a tilde: S ⪰ 0 with a free corner, Σ S₀ᵢ = 2k − n and trace S = n + 1. */
export function sdrTraceModel(problem: Problem): Relaxation {
  const trace = problem.size + 1;
  return {
    // Scaling the border would change the trace.
    ...inZVariables(problem, 1),
    ...withSizeRow(problem, 1, {
      floor: -Infinity,
      largestEntry: trace,
      project() {},
      multiplicity: (row, column) => (row === column ? 1 : 2),
      // ‖S‖ ≤ trace S. The multipliers leave only rounding errors in M.
      support: (m) => trace * norm(m),
    }),
  };
}
