import type { Problem } from '../problem';
import type { Relaxation } from './relaxation';
import { inZVariables, unitDiagonal, zBorderScale } from './z-variables';

/** The paper's SDR with a hat: the constraints of `sdr-bar`, and eᵀZe = (2k − n)². */
export function sdrHatModel(problem: Problem): Relaxation {
  const border = zBorderScale(problem);
  // The two size equations say that S · (n − 2k, e) = 0.
  const nullVector = new Float64Array(problem.size + 1).fill(1);
  nullVector[0] = (problem.size - 2 * problem.k) / border;
  return { ...inZVariables(problem, border), nullVector, polyhedron: unitDiagonal(border) };
}
