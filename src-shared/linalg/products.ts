import type { Matrix } from './matrix';

export interface ProductOptions {
  transposeA?: boolean;
  transposeB?: boolean;
  scale?: number;
  /** Add to the target instead of replacing it. */
  accumulate?: boolean;
  /** Compute the lower triangle only. What lies above it is then unspecified. */
  lowerOnly?: boolean;
}

/** target = scale · a · b. The three share a precision, and the target overlaps neither factor. */
export function multiply(target: Matrix, a: Matrix, b: Matrix, options: ProductOptions = {}): void {
  const { transposeA = false, transposeB = false, accumulate = false } = options;
  target.kernels.multiply(
    target.rows,
    target.columns,
    transposeA ? a.rows : a.columns,
    options.scale ?? 1,
    a.address,
    a.strideBytes,
    transposeA,
    b.address,
    b.strideBytes,
    transposeB,
    accumulate,
    options.lowerOnly ?? false,
    target.address,
    target.strideBytes,
    target.workspace.scratch,
  );
}

/** target = matrix · vector, where the target and the vector are single rows. */
export function multiplyVector(target: Matrix, matrix: Matrix, vector: Matrix): void {
  const { rows, columns, address, strideBytes } = matrix;
  matrix.kernels.dotRows(rows, columns, address, strideBytes, vector.address, target.address);
}

/** target = weights · matrix, where the target and the weights are single rows. */
export function combineRows(target: Matrix, weights: Matrix, matrix: Matrix): void {
  const { rows, columns, address, strideBytes, kernels } = matrix;
  const negated = matrix.workspace.matrix(weights.precision, 1, rows);
  negated.data.set(weights.data.map((weight) => -weight));
  target.data.fill(0);
  kernels.subtractRows(rows, columns, address, strideBytes, negated.address, target.address);
}

export function transpose(target: Matrix, source: Matrix): void {
  const { rows, columns, address, strideBytes } = source;
  source.kernels.transpose(rows, columns, address, strideBytes, target.address, target.strideBytes);
}

/** Copies the lower triangle over the upper one. */
export function mirrorLower(matrix: Matrix): void {
  matrix.kernels.mirrorLower(matrix.rows, matrix.address, matrix.strideBytes);
}
