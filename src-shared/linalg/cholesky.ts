import type { Matrix } from './matrix';
import { multiply } from './products';

const PANEL_COLUMNS = 32;

/** Subtracts from a panel of `x` what its earlier columns contribute to x · factorᵀ. */
function updatePanel(x: Matrix, factor: Matrix, first: number, width: number): Matrix {
  const panel = x.block(0, first, x.rows, width);
  multiply(panel, x.block(0, 0, x.rows, first), factor.block(first, 0, width, first), {
    transposeB: true,
    scale: -1,
    accumulate: true,
  });
  return panel;
}

function solvePanel(panel: Matrix, diagonalBlock: Matrix): void {
  panel.kernels.solveBlock(
    panel.rows,
    panel.columns,
    panel.address,
    panel.strideBytes,
    diagonalBlock.address,
    diagonalBlock.strideBytes,
    panel.workspace.scratch,
  );
}

/**
 * Replaces the lower triangle by its Cholesky factor. Returns false if the matrix is not positive
 * definite, or if `shouldStop` said so first.
 */
export function factorCholesky(matrix: Matrix, shouldStop?: () => boolean): boolean {
  const { rows: order, kernels, workspace } = matrix;
  for (let first = 0; first < order; first += PANEL_COLUMNS) {
    if (first > 0 && shouldStop?.()) return false;
    const width = Math.min(PANEL_COLUMNS, order - first);
    const panel = updatePanel(matrix.rowBlock(first, order - first), matrix, first, width);
    if (!kernels.factorBlock(width, panel.address, panel.strideBytes, workspace.scratch)) {
      return false;
    }
    solvePanel(panel.rowBlock(width, panel.rows - width), panel);
  }
  return true;
}

/** Replaces each row b of `x` by the solution of factor · x = b, for a lower triangular factor. */
export function solveTriangular(x: Matrix, factor: Matrix): void {
  for (let first = 0; first < factor.rows; first += PANEL_COLUMNS) {
    const width = Math.min(PANEL_COLUMNS, factor.rows - first);
    solvePanel(updatePanel(x, factor, first, width), factor.block(first, first, width, width));
  }
}
