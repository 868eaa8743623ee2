import { Admm } from '../../conic/admm';
import { Certificate } from '../../conic/certificate';
import { rankDescending } from '../../linalg/vectors';
import type { Workspace } from '../../linalg/workspace';
import { Deadline } from '../../monitor';
import { restrict, type Problem } from '../../problem';
import { CutPool } from '../../relaxations/cut-pool';
import { dnnModel } from '../../relaxations/dnn';
import { nodeShares } from '../../relaxations/y-variables';
import { starBound } from '../reduction/cheap-bounds';
import type { Kernel } from '../reduction/kernel';
import type { Tuning } from '../tuning';
import { chooseBranchNode } from './branching';
import { renewCuts } from './cutting';
import { findPenalties } from './fixing';
import { Pace } from './pace';
import { ProofSchedule } from './proof-schedule';
import { inherit, type Legacy, type Subproblem } from './subproblem';

/** Of ‖U‖ to ‖Y‖. */
const PENALTY_RATIO = 2;
/** Fixing starts a smaller iteration once it has decided this share of the nodes. */
const SHRINK_SHARE = 0.12;
const LAST_PROOF_SECONDS = 0.5;
/** The share of the gap that a proof gives away, so that the factorisation succeeds. */
const PROOF_SLACK = 0.06;

/** What the work on a subproblem needs from the search around it. */
export interface Surroundings {
  kernel: Kernel;
  tuning: Tuning;
  deadline: Deadline;
  workspace: Workspace;
  /** Sets that are worth no more than this are of no interest. */
  cutoff(): number;
  /** Records that sets worth at most `bound` were passed over. */
  discard(bound: number): void;
  /** The best set of a subproblem, in the kernel's numbering. */
  offer(members: number[]): void;
  /** A set rounded from the relaxation, and the work that was done since the last one. */
  suggest(members: number[], effort: number): void;
  /** Called whenever the subproblem's own bound has fallen. */
  onBound(): void;
}

/**
 * Works on a subproblem, lowering its bound in place, and returns what is left of it: nothing, one
 * smaller subproblem, or two halves. At the deadline it returns the subproblem itself.
 */
export function boundSubproblem(subproblem: Subproblem, around: Surroundings): Subproblem[] {
  const { free, chosen } = subproblem;
  const k = around.kernel.problem.k - chosen.length;
  if (k < 0 || k > free.length) return [];
  const problem = restrict(around.kernel.problem, free, chosen);
  if (k <= 1 || k === free.length || problem.weights.length === 0) {
    const best = rankDescending(problem.nodeWeights).subarray(0, k);
    around.offer([...chosen, ...best.map((node) => free[node])]);
    return [];
  }
  if (chosen.length > 0) problem.constant += around.kernel.margin;
  subproblem.bound = Math.min(subproblem.bound, starBound(problem));
  if (subproblem.bound <= around.cutoff()) {
    around.discard(subproblem.bound);
    return [];
  }
  return around.workspace.scoped(() => new Bounding(subproblem, problem, around).run());
}

class Bounding {
  private readonly state: Admm;
  private readonly pool: CutPool;
  private readonly pace: Pace;
  private readonly proofs: ProofSchedule;
  private proofSeconds = Infinity;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly problem: Problem,
    private readonly around: Surroundings,
  ) {
    const start = subproblem.legacy && inherit(subproblem.legacy, subproblem, problem.k);
    this.state = new Admm(around.workspace, dnnModel(problem), 'single', start?.state);
    const { rootPatience, patience } = around.tuning;
    this.pace = new Pace(problem.size, subproblem.depth === 0 ? rootPatience : patience);
    this.proofs = new ProofSchedule(problem.size);
    this.pool = new CutPool(this.state, start);
  }

  run(): Subproblem[] {
    const { state, around } = this;
    for (;;) {
      state.advance(around.tuning.checkpoint, around.deadline);
      if (around.deadline.hasPassed()) {
        if (this.proofSeconds < LAST_PROOF_SECONDS)
          around.workspace.scoped(() => this.proveInHaste());
        return [this.subproblem];
      }
      this.round();
      const left = around.workspace.scoped(() => this.judge());
      if (left) return left;
      if (around.tuning.cuts) renewCuts(state.y, this.pool, this.subproblem.depth);
      state.balancePenalty(PENALTY_RATIO);
    }
  }

  private proveInHaste(): void {
    const grace = new Deadline(LAST_PROOF_SECONDS);
    this.prove(new Certificate(this.state), grace);
  }

  /** Proves a bound near the certificate's estimate, and returns it. */
  private prove(certificate: Certificate, deadline: Deadline): number {
    const { subproblem, problem, around } = this;
    const gap = problem.constant + certificate.estimate - around.cutoff();
    const bound = problem.constant + certificate.prove(PROOF_SLACK * Math.abs(gap), deadline);
    if (bound < subproblem.bound) {
      subproblem.bound = bound;
      around.onBound();
    }
    return bound;
  }

  private round(): void {
    const { free, chosen } = this.subproblem;
    const best = rankDescending(nodeShares(this.state.y)).subarray(0, this.problem.k);
    const effort = this.around.tuning.checkpoint * free.length ** 2;
    this.around.suggest([...chosen, ...best.map((node) => free[node])], effort);
  }

  /** Returns what is left of the subproblem, or nothing if the iteration should go on. */
  private judge(): Subproblem[] | undefined {
    const { subproblem, around } = this;
    const started = around.deadline.seconds;
    const certificate = new Certificate(this.state);
    const offset = this.problem.constant;
    const cutoff = around.cutoff();
    const estimate = offset + certificate.estimate;
    const gap = estimate - cutoff;
    if (gap < 0 && certificate.proves(cutoff + gap / 8 - offset, around.deadline)) {
      subproblem.bound = Math.min(subproblem.bound, cutoff + gap / 8);
    }
    if (subproblem.bound <= cutoff) {
      around.discard(subproblem.bound);
      return [];
    }
    const objective = offset + this.state.objectiveValue();
    const hasStalled = this.pace.hasStalled(gap, objective - cutoff);
    const { iterations } = this.state;
    if (!hasStalled && !this.proofs.isDue(estimate, cutoff, iterations)) return undefined;

    this.proofs.record(estimate, iterations);
    const bound = this.prove(certificate, around.deadline);
    this.proofSeconds = around.deadline.seconds - started;
    const reduced = this.fixNodes(certificate, bound, cutoff);
    if (!reduced) return [];
    const hasShrunk = reduced.free.length <= (1 - SHRINK_SHARE) * subproblem.free.length;
    if (!hasShrunk && !hasStalled) return undefined;
    reduced.legacy = this.legacy();
    return hasShrunk ? [reduced] : this.branch(reduced);
  }

  /** The subproblem without the nodes that can go only one way; nothing if one can go neither. */
  private fixNodes(
    certificate: Certificate,
    bound: number,
    cutoff: number,
  ): Subproblem | undefined {
    const { subproblem, around, state } = this;
    if (bound === Infinity) return { ...subproblem };
    const { ifIn, ifOut } = findPenalties(certificate, this.problem.k, around.deadline);
    const free: number[] = [];
    const chosen = [...subproblem.chosen];
    for (const [place, node] of subproblem.free.entries()) {
      const boundIfIn = bound - state.model.unit * ifIn[place];
      const boundIfOut = bound - state.model.unit * ifOut[place];
      if (boundIfIn <= cutoff) around.discard(boundIfIn);
      if (boundIfOut <= cutoff) around.discard(boundIfOut);
      if (boundIfIn <= cutoff && boundIfOut <= cutoff) return undefined;
      if (boundIfOut <= cutoff) chosen.push(node);
      else if (!(boundIfIn <= cutoff)) free.push(node);
    }
    return { ...subproblem, free: Int32Array.from(free), chosen };
  }

  private legacy(): Legacy {
    const { subproblem, problem, state, pool } = this;
    return { free: subproblem.free, k: problem.k, state: state.snapshot(), ...pool.active() };
  }

  /** Stand-ins are alike, so branching on one would only pass its share to the next. */
  private branch(parent: Subproblem): Subproblem[] {
    const { subproblem, around, state } = this;
    const open = new Set(parent.free.filter((node) => node < around.kernel.kept.length));
    const place = chooseBranchNode(state.y, (index) => open.has(subproblem.free[index]));
    if (place === undefined) return [parent];
    const node = subproblem.free[place];
    const free = parent.free.filter((other) => other !== node);
    const child = { ...parent, free, depth: parent.depth + 1 };
    return [child, { ...child, chosen: [...parent.chosen, node] }];
  }
}
