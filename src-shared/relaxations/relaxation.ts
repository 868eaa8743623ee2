import type { ConicModel } from '../conic/model';
import type { Matrix } from '../linalg/matrix';

/**
 * One of the paper's models, as the core takes it. The core's matrix is the paper's with row and
 * column 0 scaled by `border`, a power of two, so that they weigh as much as they matter.
 */
export interface Relaxation extends ConicModel {
  variables: 'y' | 'z';
  border: number;
  /** Without any, the iteration converges at a steady rate and takes other settings. */
  hasInequalities?: boolean;
  /** Whether violated triangle inequalities are added until none is left. */
  addsTriangles?: boolean;
  /** If the model has the row Σ S₀ᵢ = 2k − n: the multiplier that `support` gives it. */
  sizeMultiplier?: (m: Matrix) => number;
}

export function nearestPowerOfTwo(value: number): number {
  return 2 ** Math.round(Math.log2(Math.max(1, value)));
}
