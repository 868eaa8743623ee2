import { Matrix as Reference } from 'ml-matrix';
import { createRandom } from '../../src-shared/random';

export function randomMatrix(rows, columns, seed = 1) {
  const random = createRandom(seed);
  return Reference.rand(rows, columns, { random: () => 2 * random() - 1 });
}

export function randomSymmetric(order, seed = 1) {
  const matrix = randomMatrix(order, order, seed);
  return Reference.add(matrix, matrix.transpose());
}

export function upload(workspace, precision, reference) {
  const matrix = workspace.matrix(precision, reference.rows, reference.columns);
  for (let i = 0; i < reference.rows; i++) matrix.row(i).set(reference.getRow(i));
  return matrix;
}

export function download(matrix) {
  return new Reference(Array.from({ length: matrix.rows }, (_, i) => Array.from(matrix.row(i))));
}

export function lowerTriangle(reference) {
  return new Reference(reference.to2DArray().map((row, i) => row.map((x, j) => (j > i ? 0 : x))));
}

/** NaN if either holds one, so that no comparison passes by accident. */
export function largestDifference(a, b) {
  return Reference.sub(a, b)
    .to1DArray()
    .reduce((largest, x) => Math.max(largest, Math.abs(x)), 0);
}
