import type { Matrix } from '../linalg/matrix';
import type { Polyhedron } from './model';

/** Σ coefficient · X[row, column] ≤ limit, over representatives in the lower triangle. */
export interface Inequality {
  terms: [row: number, column: number, coefficient: number][];
  limit: number;
}

const SWEEPS = 2;

/** Inequalities beyond the polyhedron's own, packed for Hildreth's dual coordinate ascent. */
export class InequalityRows {
  /** Non-negative, and scaled like U: the true multipliers are these times the penalty. */
  readonly multipliers: Float64Array;
  private readonly starts: Int32Array;
  private readonly limits: Float64Array;
  private readonly stepSizes: Float64Array;
  private readonly offsets: Int32Array;
  private readonly coefficients: Float64Array;
  /** How far each entry moves for one unit of its row's multiplier. */
  private readonly movements: Float64Array;

  constructor(
    readonly inequalities: readonly Inequality[],
    multipliers: ArrayLike<number>,
    private readonly polyhedron: Polyhedron,
    stride: number,
  ) {
    const count = inequalities.length;
    const termCount = inequalities.reduce((total, { terms }) => total + terms.length, 0);
    this.multipliers = Float64Array.from(multipliers);
    this.starts = new Int32Array(count + 1);
    this.limits = new Float64Array(count);
    this.stepSizes = new Float64Array(count);
    this.offsets = new Int32Array(termCount);
    this.coefficients = new Float64Array(termCount);
    this.movements = new Float64Array(termCount);
    let next = 0;
    inequalities.forEach(({ terms, limit }, index) => {
      let curvature = 0;
      for (const term of terms) {
        this.offsets[next] = term[0] * stride + term[1];
        this.coefficients[next] = term[2];
        this.movements[next] = term[2] / polyhedron.multiplicity(term[0], term[1]);
        curvature += term[2] * this.movements[next++];
      }
      this.starts[index + 1] = next;
      this.limits[index] = limit;
      this.stepSizes[index] = 1 / curvature;
    });
  }

  /** Moves Y so that, once clipped at the floor, it is near its projection onto the rows. */
  project(y: Matrix): void {
    const { starts, limits, stepSizes, offsets, coefficients, movements, multipliers } = this;
    const { floor } = this.polyhedron;
    const entries = y.data;
    for (let row = 0; row < limits.length; row++) {
      const multiplier = multipliers[row];
      if (multiplier === 0) continue;
      for (let t = starts[row]; t < starts[row + 1]; t++) {
        entries[offsets[t]] -= multiplier * movements[t];
      }
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (let row = 0; row < limits.length; row++) {
        const end = starts[row + 1];
        let violation = -limits[row];
        for (let t = starts[row]; t < end; t++) {
          const entry = entries[offsets[t]];
          violation += coefficients[t] * (entry > floor ? entry : floor);
        }
        const step = Math.max(-multipliers[row], violation * stepSizes[row]);
        if (step === 0) continue;
        multipliers[row] += step;
        for (let t = starts[row]; t < end; t++) entries[offsets[t]] -= step * movements[t];
      }
    }
  }

  /**
   * Moves the rows into the objective M with multipliers of `scale` times ours. Returns the
   * constant that this adds, and the total magnitude of the terms, for the rounding margin.
   */
  dualize(m: Matrix, scale: number): { constant: number; magnitude: number } {
    const { data, stride } = m;
    let constant = 0;
    let magnitude = 0;
    this.inequalities.forEach(({ terms, limit }, index) => {
      const multiplier = scale * this.multipliers[index];
      if (!(multiplier > 0)) return;
      constant += multiplier * limit;
      magnitude += multiplier * Math.abs(limit);
      for (const term of terms) {
        const amount = multiplier * term[2];
        data[term[0] * stride + term[1]] -= term[0] === term[1] ? amount : amount / 2;
        magnitude += Math.abs(amount);
      }
    });
    return { constant, magnitude };
  }
}
