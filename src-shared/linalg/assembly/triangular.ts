import { dot, dotRows } from './rows';
import { get, rowAt, set } from './simd';

/** Completes column j of X·Lᵀ = B in place, given the earlier columns and row j of L. */
function solveColumn(rows: i32, j: i32, x: usize, stride: usize, lRow: usize, work: usize): void {
  dotRows(rows, j, x, stride, lRow, work);
  const pivot = get(lRow, j);
  for (let i = 0; i < rows; i++) {
    const row = rowAt(x, stride, i);
    set(row, j, (get(row, j) - get(work, i)) / pivot);
  }
}

export function factorBlock(order: i32, matrix: usize, stride: usize, work: usize): bool {
  for (let j = 0; j < order; j++) {
    const row = rowAt(matrix, stride, j);
    const pivot = get(row, j) - dot(j, row, row);
    if (!(pivot > 0 && isFinite(pivot))) return false;
    set(row, j, sqrt<real>(pivot));
    solveColumn(order - j - 1, j, row + stride, stride, row, work);
  }
  return true;
}

/** Rows solved together, few enough to stay in the first cache. */
const BAND = 32;

export function solveBlock(
  rows: i32,
  order: i32,
  x: usize,
  xStride: usize,
  factor: usize,
  factorStride: usize,
  work: usize,
): void {
  for (let i = 0; i < rows; i += BAND) {
    const band = rowAt(x, xStride, i);
    for (let j = 0; j < order; j++) {
      solveColumn(min(BAND, rows - i), j, band, xStride, rowAt(factor, factorStride, j), work);
    }
  }
}
