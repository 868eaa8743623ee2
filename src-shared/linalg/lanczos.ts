import { decomposeSymmetric, orthonormalizeRows } from './decompositions';
import type { Matrix } from './matrix';
import { multiplyVector } from './products';
import { dot } from './vectors';

/**
 * A lower estimate of the largest eigenvalue of a symmetric matrix, from a Krylov space of the
 * given dimension that starts at `start`. It proves nothing.
 */
export function estimateLargestEigenvalue(
  matrix: Matrix,
  start: ArrayLike<number>,
  dimension: number,
): number {
  const { workspace, precision, rows: order } = matrix;
  const steps = Math.min(dimension, order);
  return workspace.scoped(() => {
    const basis = workspace.matrix(precision, steps + 1, order);
    const image = workspace.matrix(precision, 1, order);
    const tridiagonal = workspace.matrix('double', steps, steps);
    basis.row(0).set(start);
    for (let i = 0; i < steps; i++) {
      orthonormalizeRows(basis.rowBlock(0, i + 1), i);
      const vector = basis.row(i);
      const entries = tridiagonal.row(i);
      if (i > 0) entries[i - 1] = dot(vector, image.data);
      multiplyVector(image, matrix, basis.rowBlock(i, 1));
      entries[i] = dot(vector, image.data);
      basis.row(i + 1).set(image.data);
    }
    return decomposeSymmetric(tridiagonal).values[0];
  });
}
