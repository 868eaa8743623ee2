import type { Matrix } from './matrix';
import { mirrorLower } from './products';

/**
 * Makes the rows orthonormal, given that those before `first` are. A row that depends on earlier
 * ones is replaced by noise drawn from `seed`, so there must be no more rows than columns.
 */
export function orthonormalizeRows(matrix: Matrix, first = 0, seed = 1): void {
  const { rows, columns, address, strideBytes, workspace, kernels } = matrix;
  kernels.orthonormalizeRows(first, rows, columns, address, strideBytes, seed, workspace.scratch);
}

export interface Eigensystem {
  /** Descending. */
  values: Float64Array;
  /** Row i belongs to `values[i]`. */
  vectors: Matrix;
}

/** Reads the lower triangle of a whole matrix (not a block), and destroys it. */
export function decomposeSymmetric(matrix: Matrix): Eigensystem {
  const { rows: order, workspace } = matrix;
  const vectors = workspace.matrix(matrix.precision, order, order);
  const values = workspace.matrix('double', 1, order);
  mirrorLower(matrix);
  matrix.kernels.decomposeSymmetric(
    order,
    matrix.address,
    vectors.address,
    matrix.strideBytes,
    values.address,
    workspace.scratch,
  );
  return { values: new Float64Array(values.data), vectors };
}
