import { factorCholesky } from '../linalg/cholesky';
import { BYTES_PER_ENTRY, type Matrix } from '../linalg/matrix';
import { combineRows, multiplyVector } from '../linalg/products';
import { packedIndex } from '../linalg/symmetric';

const HISTORY_BYTES = 220e6;
const REGULARISATION = 1e-4;
/** A step this many times as long as the last, in squares, shows that the history misleads. */
const RESTART_GROWTH = 4;

/** Extrapolating for less than this can hold the iteration at a point that is not fixed. */
const LEAST_GAIN = 1.002;

export interface Acceleration {
  /** How many earlier points are combined, if they fit in memory. */
  points: number;
  /** Iterations between them. */
  spacing: number;
}

/**
 * Anderson acceleration of the iteration on W, the point that is projected onto the polyhedron.
 * Of the last few points it takes the affine combination whose combined step is shortest.
 */
export class Anderson {
  private readonly capacity: number;
  /** Packed lower triangles: points in one matrix, and the steps that led to them in the other. */
  private readonly points: Matrix;
  private readonly steps: Matrix;
  private readonly last: Matrix;
  private readonly gram: Float64Array;
  /** −1 until there is a point to take a step from. */
  private stored = -1;

  constructor(like: Matrix, wanted: number) {
    const { workspace, precision, rows } = like;
    const length = packedIndex(rows, 0);
    const fitting = Math.floor(HISTORY_BYTES / (2 * length * BYTES_PER_ENTRY[precision]));
    this.capacity = Math.min(wanted, fitting) < 3 ? 0 : Math.min(wanted, fitting);
    this.points = workspace.matrix(precision, this.capacity, length);
    this.steps = workspace.matrix(precision, this.capacity, length);
    this.last = workspace.matrix(precision, Math.min(this.capacity, 1), length);
    this.gram = new Float64Array(this.capacity ** 2);
  }

  restart(): void {
    this.stored = -1;
  }

  /** Moves W to the extrapolated point, and U by as much the other way. */
  extrapolate(w: Matrix, u: Matrix): void {
    if (this.capacity === 0) return;
    const slot = Math.max(this.stored, 0) % this.capacity;
    this.record(w, slot);
    const count = Math.min(++this.stored, this.capacity);
    if (count === 0) return;
    w.workspace.scoped(() => {
      const weights = this.updateGram(slot, count) && this.solveWeights(slot, count);
      if (!weights) return;
      combineRows(this.last, weights, this.points.rowBlock(0, count));
      w.kernels.moveToPoint(w.rows, w.strideBytes, this.last.address, w.address, u.address);
    });
  }

  private record(w: Matrix, slot: number): void {
    const { points, steps, last } = this;
    const offset = slot * points.strideBytes;
    const [point, step] = [points.address + offset, steps.address + offset];
    w.kernels.recordPoint(w.rows, w.strideBytes, w.address, last.address, point, step);
  }

  /** Returns whether there is a history to extrapolate from. */
  private updateGram(slot: number, count: number): boolean {
    const { steps, gram, capacity } = this;
    const products = steps.workspace.matrix(steps.precision, 1, count);
    multiplyVector(products, steps.rowBlock(0, count), steps.rowBlock(slot, 1));
    products.data.forEach((product, other) => {
      gram[slot * capacity + other] = gram[other * capacity + slot] = product;
    });
    if (count === 1) return false;
    const previous = (slot + capacity - 1) % capacity;
    if (gram[slot * (capacity + 1)] <= RESTART_GROWTH * gram[previous * (capacity + 1)])
      return true;
    this.stored = 0;
    return false;
  }

  /** Solves gram · weights = e, and scales the weights to a sum of 1. */
  private solveWeights(slot: number, count: number): Matrix | undefined {
    const { workspace, precision } = this.steps;
    const weights = workspace.matrix(precision, 1, count);
    const factor = workspace.matrix('double', count, count);
    const { data, stride } = factor;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) data[i * stride + j] = this.gram[i * this.capacity + j];
      // When all steps are alike, this leaves the weight on the newest point.
      if (i !== slot) data[i * stride + i] *= 1 + REGULARISATION;
    }
    if (!factorCholesky(factor)) return undefined;
    const x = new Float64Array(count).fill(1);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) x[i] -= data[i * stride + j] * x[j];
      x[i] /= data[i * stride + i];
    }
    for (let i = count - 1; i >= 0; i--) {
      for (let j = i + 1; j < count; j++) x[i] -= data[j * stride + i] * x[j];
      x[i] /= data[i * stride + i];
    }
    const total = x.reduce((a, b) => a + b);
    // 1 / total is the squared length of the combined step.
    const gain = total * this.gram[slot * (this.capacity + 1)];
    if (!(gain > LEAST_GAIN && gain < Infinity)) return undefined;
    weights.data.set(x.map((weight) => weight / total));
    return weights;
  }
}
