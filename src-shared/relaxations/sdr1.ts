import type { Problem } from '../problem';
import type { Relaxation } from './relaxation';
import { inYVariables } from './y-variables';

/** The paper's I-SDR: maximise ½ A•Y subject to eᵀy = k, eᵀYe = k², diag Y = y and Ŷ ⪰ 0. */
export function sdr1Model(problem: Problem): Relaxation {
  return inYVariables(problem, { isNonNegative: false });
}
