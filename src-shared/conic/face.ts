import { decomposeSymmetric, orthonormalizeRows } from '../linalg/decompositions';
import type { Precision } from '../linalg/kernels';
import type { Matrix } from '../linalg/matrix';
import { mirrorLower, multiply, transpose } from '../linalg/products';
import { dot } from '../linalg/vectors';
import type { Workspace } from '../linalg/workspace';
import type { Deadline } from '../monitor';
import type { ConicModel } from './model';

/** Eigenvectors followed beyond the positive ones, so that a rising eigenvalue is seen in time. */
const SPARE_VECTORS = 6;
const SPARE_SHARE = 0.1;
/** In a large matrix more eigenvalues rise at once, so it gets one more for so many rows. */
const ROWS_A_SPARE = 100;
/**
 * Eigenvalues within this share of the depth below the shift mix with the positive ones unless they
 * are followed too. Nodes that are alike make a crowd of them, so there is a limit for so many rows.
 */
const CROWD = { depthShare: 0.003, rowsAVector: 8 };
const MAX_VECTORS = 384;
/** Rounding slowly bends the basis, so it is straightened this often. */
const STRAIGHTEN_EVERY = 16;
/** The share of an eigenvector that may be new in a full step before quick steps grow fewer. */
const CALM_NOVELTY = 0.02;
const MOST_QUICK_STEPS = 9;
const DEPTH_DECAY = 0.97;
/** A quick step is stable if it treats residuals as lying more than half the depth down. */
const RESIDUAL_DEPTH = 0.7;

/** The shift that projects descending values onto the simplex of the given sum. */
function simplexShift(values: Float64Array, total: number): number {
  let sum = 0;
  let shift = 0;
  for (let count = 0; count < values.length; count++) {
    if (count > 0 && values[count] <= shift) break;
    sum += values[count];
    shift = (sum - total) / (count + 1);
  }
  return shift;
}

/**
 * Projects a slowly changing matrix onto a model's face. The projection has low rank, so one
 * Rayleigh–Ritz step on the last eigenvectors and their residuals stands in for a decomposition.
 * While that step finds little that is new, quicker ones without the residuals go between.
 */
export class FaceProjector {
  rank = 0;
  /** What the last projection subtracted from the eigenvalues. */
  shift = 0;
  /** Orthonormal rows: the null vector if there is one, the eigenvectors, room for residuals. */
  private readonly rows: Matrix;
  private readonly first: number;
  private readonly dimension: number;
  private count = 0;
  private projections = 0;
  /** How far below the shift the lowest Ritz values have lately been. */
  private depth = 0;
  private quickSteps = 0;
  private quickStepsLeft = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly precision: Precision,
    private readonly model: ConicModel,
  ) {
    this.first = model.nullVector ? 1 : 0;
    this.dimension = model.order - this.first;
    const capacity = Math.min(this.dimension, 2 * MAX_VECTORS);
    this.rows = workspace.matrix(precision, this.first + capacity, model.order);
    if (model.nullVector) this.rows.row(0).set(model.nullVector);
    this.restart([]);
  }

  /** The leading eigenvectors of the last matrix projected, as rows. */
  get basis(): Matrix {
    return this.rows.rowBlock(this.first, this.count);
  }

  /** Starts from guesses of the leading eigenvectors. */
  restart(guesses: readonly ArrayLike<number>[]): void {
    const wanted = Math.max(guesses.length, 2 * SPARE_VECTORS);
    this.count = Math.min(wanted, this.dimension, MAX_VECTORS);
    guesses.slice(0, this.count).forEach((guess, i) => this.basis.row(i).set(guess));
    this.orthonormalize(0, this.count);
  }

  /** Replaces the matrix by its projection. Returns false, with nothing changed, at the deadline. */
  project(matrix: Matrix, deadline?: Deadline): boolean {
    mirrorLower(matrix);
    if (++this.projections % STRAIGHTEN_EVERY === 0) this.orthonormalize(0, this.count);
    return this.workspace.scoped(() => {
      const isQuick = this.quickStepsLeft-- > 0;
      const values = isQuick ? this.followBasis(matrix) : this.refineBasis(matrix, deadline);
      if (values) this.assemble(matrix, values);
      return values !== undefined;
    });
  }

  /** Improves the basis, and returns the Ritz values. */
  private refineBasis(matrix: Matrix, deadline?: Deadline): Float64Array | undefined {
    const { first, count, rows, basis } = this;
    const { order } = this.model;
    const size = Math.min(2 * count, this.dimension);
    const added = size - count;
    const space = rows.rowBlock(first, size);
    const images = this.temporary(order, size);
    const compressed = this.temporary(size, size);

    multiply(images.block(0, 0, order, count), matrix, basis, { transposeB: true });
    if (deadline?.hasPassed()) return undefined;
    if (added > 0) {
      const residuals = rows.rowBlock(first + count, added);
      transpose(residuals, images.block(0, count - added, order, added));
      this.removeKnownDirections(residuals, rows.rowBlock(0, first + count));
      this.orthonormalize(first + count, size);
      if (deadline?.hasPassed()) return undefined;
      multiply(images.block(0, count, order, added), matrix, residuals, { transposeB: true });
    }
    if (deadline?.hasPassed()) return undefined;
    multiply(compressed, space, images, { lowerOnly: true });
    const { values, vectors } = decomposeSymmetric(compressed);

    this.threshold(values);
    this.depth = Math.max(this.shift - values[size - 1], DEPTH_DECAY * this.depth);
    this.planQuickSteps(vectors.block(0, count, this.rank, added));
    const spare = this.countSpareVectors(values);
    // The products work on four vectors at a time, so the spare ones fill up a multiple of four.
    this.count = Math.min(4 * Math.round((this.rank + spare) / 4), size, MAX_VECTORS);
    this.rank = Math.min(this.rank, this.count);
    const rotated = this.temporary(this.count, order);
    multiply(rotated, vectors.rowBlock(0, this.count), space);
    this.basis.data.set(rotated.data);
    return values;
  }

  /** One product: the Ritz vectors of the basis as it is, each moved along its residual. */
  private followBasis(matrix: Matrix): Float64Array {
    const { first, count, basis } = this;
    const { order } = this.model;
    const both = this.temporary(2 * count, order);
    const images = this.temporary(order, count);
    const compressed = this.temporary(count, count);
    const mixture = this.temporary(count, 2 * count);
    multiply(images, matrix, basis, { transposeB: true });
    multiply(compressed, basis, images, { lowerOnly: true });
    const { values, vectors } = decomposeSymmetric(compressed);
    this.threshold(values);

    const reach = RESIDUAL_DEPTH * this.depth;
    const { data, stride } = mixture;
    const rotation = vectors.data;
    for (let i = 0; i < count; i++) {
      const step = 1 / (Math.max(values[i] - this.shift, 0) + reach);
      const kept = 1 - step * values[i];
      for (let j = 0; j < count; j++) {
        const entry = rotation[i * vectors.stride + j];
        data[i * stride + j] = kept * entry;
        data[i * stride + count + j] = step * entry;
      }
    }
    both.data.set(basis.data);
    transpose(both.rowBlock(count, count), images);
    multiply(basis, mixture, both);
    this.orthonormalize(first, count);
    return values;
  }

  private threshold(values: Float64Array): void {
    this.shift = simplexShift(values, this.model.trace);
    this.rank = values.findLastIndex((value) => value > this.shift) + 1;
  }

  private countSpareVectors(values: Float64Array): number {
    const { rank, model } = this;
    const least = SPARE_VECTORS + rank * SPARE_SHARE + Math.max(model.order / ROWS_A_SPARE - 2, 0);
    const crowdEnd = this.shift - CROWD.depthShare * this.depth;
    const crowd = values.findLastIndex((value) => value > crowdEnd) + 1 - rank;
    return Math.max(least, Math.min(crowd, model.order / CROWD.rowsAVector));
  }

  /** `fresh` holds the parts of the positive eigenvectors that came from the residuals. */
  private planQuickSteps(fresh: Matrix): void {
    let isCalm = this.depth > 0 && fresh.columns > 0;
    for (let i = 0; i < fresh.rows && isCalm; i++) {
      isCalm = dot(fresh.row(i), fresh.row(i)) <= CALM_NOVELTY;
    }
    const wanted = isCalm ? this.quickSteps + 1 : this.quickSteps >> 1;
    this.quickStepsLeft = this.quickSteps = Math.min(wanted, MOST_QUICK_STEPS);
  }

  private removeKnownDirections(vectors: Matrix, known: Matrix): void {
    const overlaps = this.temporary(vectors.rows, known.rows);
    multiply(overlaps, vectors, known, { transposeB: true });
    multiply(vectors, overlaps, known, { scale: -1, accumulate: true });
  }

  private assemble(target: Matrix, values: Float64Array): void {
    const factor = this.temporary(this.rank, this.model.order);
    const { data, stride, columns } = factor;
    const vectors = this.basis.data;
    for (let i = 0; i < this.rank; i++) {
      const weight = Math.sqrt(values[i] - this.shift);
      for (let t = i * stride; t < i * stride + columns; t++) data[t] = weight * vectors[t];
    }
    multiply(target, factor, factor, { transposeA: true, lowerOnly: true });
  }

  private orthonormalize(firstRow: number, vectorCount: number): void {
    orthonormalizeRows(this.rows.rowBlock(0, this.first + vectorCount), firstRow, this.projections);
  }

  private temporary(rows: number, columns: number): Matrix {
    return this.workspace.matrix(this.precision, rows, columns);
  }
}
