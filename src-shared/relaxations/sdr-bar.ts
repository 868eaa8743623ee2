import type { Problem } from '../problem';
import type { Relaxation } from './relaxation';
import { inZVariables, unitDiagonal, withSizeRow, zBorderScale } from './z-variables';

/** The paper's SDR with a bar: maximise N•S subject to eᵀz = 2k − n, diag S = e and S ⪰ 0. */
export function sdrBarModel(problem: Problem): Relaxation {
  const border = zBorderScale(problem);
  return {
    ...inZVariables(problem, border),
    ...withSizeRow(problem, border, unitDiagonal(border)),
  };
}
