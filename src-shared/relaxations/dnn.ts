import type { Problem } from '../problem';
import type { Relaxation } from './relaxation';
import { inYVariables } from './y-variables';

/** The paper's DNNP: the constraints of `sdr1`, and Ŷ ≥ 0 entrywise. */
export function dnnModel(problem: Problem): Relaxation {
  return inYVariables(problem, { isNonNegative: true });
}
