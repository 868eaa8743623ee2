import { factorCholesky } from '../linalg/cholesky';
import { decomposeSymmetric } from '../linalg/decompositions';
import { estimateLargestEigenvalue } from '../linalg/lanczos';
import type { Matrix } from '../linalg/matrix';
import { mirrorLower, multiply } from '../linalg/products';
import { norm, packedIndex, timesVector } from '../linalg/symmetric';
import { EPSILON, dot } from '../linalg/vectors';
import type { Workspace } from '../linalg/workspace';
import type { Deadline } from '../monitor';
import type { Admm } from './admm';
import type { ConicModel } from './model';

const ATTEMPTS = 5;
const SLACK_GROWTH = 5;

function lanczosSteps(order: number): number {
  return Math.min(64, 12 + Math.round(order / 20));
}

/** What a certificate is made of: Z is `penalty` times `u`, and the rows' multipliers scale alike. */
export type Dual = Pick<Admm, 'workspace' | 'model' | 'penalty' | 'u' | 'rows' | 'face'>;

/** The bound of Z = 0, which needs no iteration and no factorisation. */
export function boundWithoutMultipliers(workspace: Workspace, model: ConicModel): number {
  const { order, polyhedron, unit } = model;
  return workspace.scoped(() => {
    const objective = workspace.matrix('double', order, order);
    model.writeObjective(objective);
    const size = order * norm(objective) * polyhedron.largestEntry;
    return unit * (polyhedron.support(objective) + (2 * order + 8) * EPSILON * size);
  });
}

/**
 * The bound that an ADMM state gives, however far it is from converged. For any symmetric Z,
 *
 *     C•X = (C − Z)•X + Z•X ≤ support(C − Z) + trace · t   if tI − Z ⪰ 0 on the face.
 *
 * All of it is evaluated in double precision from the original weights. It allocates in the
 * state's workspace, so create it inside `scoped`.
 */
export class DualBound {
  /** What the bound seems to be. Only `proves` and `prove` give bounds that hold. */
  readonly estimate: number;
  /** M = C − Z, less the inequalities times their multipliers. */
  readonly remainder: Matrix;
  /** After a proof: L, where x·L·Lᵀ·x is at most the distance of x from the bound. */
  readonly factor: Matrix;
  /** Z as a packed lower triangle. It is a copy, so that both parts of a proof are of one matrix. */
  private readonly z: Matrix;
  private readonly linearPart: number;
  private readonly linearMargin: number;
  /** A bound on the norms of Z and of the terms that restrict it to the face. */
  private readonly spectralSize: number;
  private readonly nullVector: Float64Array;
  private readonly correction: Float64Array;

  constructor(private readonly state: Dual) {
    const { workspace, model } = state;
    const { order, trace } = model;
    this.remainder = workspace.matrix('double', order, order);
    this.factor = workspace.matrix('double', order, order);
    this.z = workspace.matrix('double', 1, packedIndex(order, 0));
    const dualNorm = state.penalty * norm(state.u);
    this.nullVector = model.nullVector ?? new Float64Array(order);
    this.correction = this.correctionFor(dualNorm);
    const { nullVector: a, correction: w } = this;
    this.spectralSize = dualNorm + 2 * Math.sqrt(dot(a, a) * dot(w, w));
    [this.linearPart, this.linearMargin] = this.evaluateLinearPart();
    const eigenvalue = this.estimateEigenvalue();
    const margin = this.linearMargin + trace * this.spectralMargin(eigenvalue);
    this.estimate = model.unit * (this.linearPart + trace * eigenvalue + margin);
  }

  /** The t that a claim stands on, in the core's units. */
  eigenvalueFor(claim: number): number {
    const { unit, trace } = this.state.model;
    return (claim / unit - this.linearPart - this.linearMargin) / trace;
  }

  /** Whether a Cholesky factorisation confirms that `claim` is an upper bound. */
  proves(claim: number, deadline?: Deadline): boolean {
    const eigenvalue = this.eigenvalueFor(claim);
    this.writeDual(-1, eigenvalue - this.spectralMargin(eigenvalue));
    return factorCholesky(this.factor, () => deadline?.hasPassed() ?? false);
  }

  /** A bound `slack` above the estimate, or further if need be; Infinity if none was confirmed. */
  prove(slack: number, deadline?: Deadline): number {
    for (let attempt = 0; attempt < ATTEMPTS && !deadline?.hasPassed(); attempt++) {
      const claim = this.estimate + slack * SLACK_GROWTH ** attempt;
      if (this.proves(claim, deadline)) return claim;
    }
    return Infinity;
  }

  /**
   * On the face, Z acts like Z − a wᵀ − w aᵀ for any w, so errors in w do no harm. This w makes
   * the null vector a an eigenvector, with an eigenvalue below all others.
   */
  private correctionFor(dualNorm: number): Float64Array {
    const { nullVector: a, state } = this;
    const squaredLength = dot(a, a);
    if (squaredLength === 0) return a;
    const image = timesVector(state.u, a).map((entry) => entry * state.penalty);
    const along = (dot(a, image) / squaredLength - dualNorm - 1) / 2;
    return image.map((entry, i) => (entry - along * a[i]) / squaredLength);
  }

  private evaluateLinearPart(): [value: number, margin: number] {
    const { model, u, penalty, rows } = this.state;
    const { order, polyhedron } = model;
    model.writeObjective(this.remainder);
    const { data: m, stride } = this.remainder;
    const [multipliers, packed] = [u.data, this.z.data];
    let magnitude = 0;
    for (let i = 0, t = 0; i < order; i++) {
      for (let j = 0; j <= i; j++, t++) {
        const z = (packed[t] = penalty * multipliers[i * u.stride + j]);
        magnitude += Math.abs(m[i * stride + j]) + Math.abs(z);
        m[i * stride + j] -= z;
      }
    }
    const dualized = rows.dualize(this.remainder, penalty);
    // No term passes through more additions than this on its way into the result.
    const additions = 2 * order + rows.multipliers.length + 8;
    const size = (2 * magnitude + dualized.magnitude) * polyhedron.largestEntry;
    return [polyhedron.support(this.remainder) + dualized.constant, additions * EPSILON * size];
  }

  /**
   * A factorisation that succeeds is exact for a matrix within (order + 1)·ε·trace of the given
   * one (Higham, Accuracy and Stability of Numerical Algorithms, Theorem 10.3). The trace is
   * bounded through the norms, and the constant leaves room for forming the entries.
   */
  private spectralMargin(eigenvalue: number): number {
    const { order } = this.state.model;
    const trace = order * Math.abs(eigenvalue) + Math.sqrt(order) * this.spectralSize;
    return (order + 8) * EPSILON * trace;
  }

  /** factor ← sign · (Z − a wᵀ − w aᵀ) + shift · I */
  private writeDual(sign: number, shift: number): void {
    const { nullVector: a, correction: w } = this;
    const { data, stride, rows } = this.factor;
    const z = this.z.data;
    for (let i = 0, t = 0; i < rows; i++) {
      for (let j = 0; j <= i; j++, t++) {
        data[i * stride + j] = sign * (z[t] - a[i] * w[j] - w[i] * a[j]);
      }
      data[i * stride + i] += shift;
    }
  }

  /** The top eigenvalues cluster on the state's basis: resolve those, then search beyond them. */
  private estimateEigenvalue(): number {
    const { workspace, face, model } = this.state;
    const dual = this.factor;
    this.writeDual(1, 0);
    mirrorLower(dual);
    return workspace.scoped(() => {
      const { basis: tracked } = face;
      const basis = workspace.matrix('double', tracked.rows, model.order);
      const images = workspace.matrix('double', model.order, tracked.rows);
      const compressed = workspace.matrix('double', tracked.rows, tracked.rows);
      const start = workspace.matrix('double', 1, model.order);
      for (let i = 0; i < tracked.rows; i++) basis.row(i).set(tracked.row(i));
      multiply(images, dual, basis, { transposeB: true });
      multiply(compressed, basis, images, { lowerOnly: true });
      multiply(start, decomposeSymmetric(compressed).vectors.rowBlock(0, 1), basis);
      return estimateLargestEigenvalue(dual, start.data.slice(), lanczosSteps(model.order));
    });
  }
}
