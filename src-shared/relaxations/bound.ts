import { Admm, type WarmStart } from '../conic/admm';
import { Certificate, boundWithoutMultipliers } from '../conic/certificate';
import type { ConicModel } from '../conic/model';
import { PenaltyRule } from '../conic/penalty';
import { InputError } from '../errors';
import type { Precision } from '../linalg/kernels';
import { Workspace } from '../linalg/workspace';
import { DEFAULT_TIME_LIMIT, Deadline, type Monitor } from '../monitor';
import type { WeightedGraph } from '../network/network';
import { heaviestWeight, toProblem } from '../problem';
import { formatNumber } from '../wording/numbers';
import { dnnModel } from './dnn';
import type { BoundProgress, BoundResult, BoundSettings } from './types';

/** Six matrices of this order take 770 MB in double precision. */
export const LARGEST_RELAXATION = 4000;
const DEFAULT_TOLERANCE = 1e-6;
const ACCELERATION = { points: 10, spacing: 5 };
const CHECKPOINT_ITERATIONS = 20;
/** Below this error, the rounding of single precision holds the iteration back. */
const SINGLE_PRECISION_REACH = 2e-5;
const SINGLE_PRECISION_ITERATIONS = 3000;
/** A proof costs a factorisation, so proofs grow rarer by this factor in iterations. */
const PROOF_SPACING = 1.3;
const LAST_PROOF_SECONDS = 0.4;

/** Solves a relaxation. The bound of every progress event and of the result is certified. */
export function computeBound(
  graph: WeightedGraph,
  settings: BoundSettings,
  monitor: Monitor<BoundProgress> = {},
): BoundResult {
  const deadline = new Deadline(settings.timeLimit ?? DEFAULT_TIME_LIMIT, monitor.isCancelled);
  const problem = toProblem(graph, settings.k);
  if (problem.size > LARGEST_RELAXATION) {
    throw new InputError(
      `A full relaxation of ${formatNumber(problem.size)} nodes does not fit in memory (the limit is ${formatNumber(LARGEST_RELAXATION)}); use solve, which reduces the network first.`,
    );
  }
  const tolerance = settings.tolerance ?? DEFAULT_TOLERANCE;
  const run = new BoundRun(
    dnnModel(problem),
    heaviestWeight(problem),
    tolerance,
    deadline,
    monitor,
  );
  const start = run.iterate('single', Math.max(tolerance, SINGLE_PRECISION_REACH));
  if (run.error > tolerance && !deadline.hasPassed()) run.iterate('double', tolerance, start);
  const status = run.error <= tolerance ? 'converged' : (deadline.reason ?? 'time-limit');
  return { ...run.progress, seconds: deadline.seconds, status };
}

class BoundRun {
  readonly progress: BoundProgress;
  private readonly workspace = new Workspace();
  private nextProof = 0;
  private readonly penaltyRule = new PenaltyRule();
  private proofSeconds = 0;

  constructor(
    private readonly model: ConicModel,
    private readonly heaviestWeight: number,
    private readonly tolerance: number,
    private readonly deadline: Deadline,
    private readonly monitor: Monitor<BoundProgress>,
  ) {
    const upperBound = boundWithoutMultipliers(this.workspace, model);
    this.progress = { upperBound, objective: 0, infeasibility: 1, iterations: 0, seconds: 0 };
  }

  get error(): number {
    return this.errorOf(this.progress.upperBound);
  }

  iterate(precision: Precision, tolerance: number, start?: WarmStart): WarmStart {
    const { workspace, deadline, progress } = this;
    const limit = precision === 'single' ? SINGLE_PRECISION_ITERATIONS : Infinity;
    const earlier = progress.iterations;
    return workspace.scoped(() => {
      const state = new Admm(workspace, this.model, precision, start, ACCELERATION);
      while (this.error > tolerance && state.iterations < limit && !deadline.hasPassed()) {
        state.advance(CHECKPOINT_ITERATIONS, deadline);
        if (state.iterations === 0) break;
        progress.iterations = earlier + state.iterations;
        progress.objective = state.objectiveValue();
        progress.infeasibility = state.infeasibility;
        const gap = workspace.scoped(() => this.certify(state, tolerance));
        state.balancePenalty(this.penaltyRule.ratio(state.infeasibility, gap, this.tolerance));
      }
      return state.snapshot();
    });
  }

  /** Proves a bound if that is due or would end the run. Returns the gap that seems to be left. */
  private certify(state: Admm, tolerance: number): number {
    const { deadline, progress } = this;
    if (deadline.hasPassed() && this.proofSeconds > LAST_PROOF_SECONDS) return Infinity;
    const started = deadline.seconds;
    const allowed = deadline.hasPassed() ? new Deadline(LAST_PROOF_SECONDS) : deadline;
    const certificate = new Certificate(state);
    const scale = this.scaleOf(certificate.estimate);
    const error = this.errorOf(certificate.estimate);
    if (error <= tolerance || progress.iterations >= this.nextProof || deadline.hasPassed()) {
      const bound = certificate.prove(0.02 * Math.max(error, tolerance) * scale, allowed);
      progress.upperBound = Math.min(progress.upperBound, bound);
      this.proofSeconds = deadline.seconds - started;
      this.nextProof = PROOF_SPACING * progress.iterations;
      this.monitor.onProgress?.({ ...progress, seconds: deadline.seconds });
    }
    return Math.abs(certificate.estimate - progress.objective) / scale;
  }

  private errorOf(bound: number): number {
    const { objective, infeasibility } = this.progress;
    return Math.max(Math.abs(bound - objective) / this.scaleOf(bound), infeasibility);
  }

  private scaleOf(bound: number): number {
    return Math.max(Math.abs(bound), this.heaviestWeight) || 1;
  }
}
