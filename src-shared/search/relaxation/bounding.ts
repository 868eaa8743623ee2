import { Admm } from '../../conic/admm';
import { AveragedDual } from '../../conic/averaged-dual';
import { DualBound } from '../../conic/dual-bound';
import { EPSILON, rankDescending } from '../../linalg/vectors';
import type { Workspace } from '../../linalg/workspace';
import { Deadline } from '../../monitor';
import { restrict, valueOf, type Problem } from '../../problem';
import { CutPool } from '../../relaxations/cut-pool';
import { dnnModel } from '../../relaxations/dnn';
import { nodeShares } from '../../relaxations/y-variables';
import { starBound } from '../reduction/cheap-bounds';
import type { Kernel } from './kernel';
import type { Tuning } from '../tuning';
import type { Task, Work } from '../work';
import { chooseBranchNode } from './branching';
import { renewCuts } from './cutting';
import { findPenalties } from './fixing';
import { Pace } from './pace';
import { ProofSchedule } from './proof-schedule';
import { inherit, type WarmStart, type KernelSubproblem } from './subproblem';

/** Of ‖U‖ to ‖Y‖. */
const PENALTY_RATIO = 2;
/** Fixing starts a smaller iteration once it has decided this share of the nodes. */
const SHRINK_SHARE = 0.12;
const LAST_PROOF_SECONDS = 0.5;
/** The share of the gap that a proof gives away, so that the factorisation succeeds. */
const PROOF_SLACK = 0.06;

/** What the work on a subproblem needs from the search around it. */
export interface BoundingContext {
  kernel: Kernel;
  tuning: Tuning;
  deadline: Deadline;
  workspace: Workspace;
  work: Work;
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
export function* boundSubproblem(
  subproblem: KernelSubproblem,
  context: BoundingContext,
): Task<KernelSubproblem[]> {
  const { free, chosen } = subproblem;
  const k = context.kernel.problem.k - chosen.length;
  if (k < 0 || k > free.length) return [];
  if (k === 0 || k === free.length) {
    context.offer([...chosen, ...free.subarray(0, k)]);
    return [];
  }
  const problem = restrict(context.kernel.problem, free, chosen);
  const heaviest =
    k === 1 || problem.weights.length === 0
      ? rankDescending(problem.nodeWeights).subarray(0, k)
      : undefined;
  if (heaviest) context.offer([...chosen, ...heaviest.map((place) => free[place])]);
  subproblem.bound = Math.min(
    subproblem.bound,
    heaviest ? valueOf(problem, heaviest) : starBound(problem),
  );
  if (subproblem.bound <= context.cutoff()) {
    context.discard(subproblem.bound);
    return [];
  }
  // The node weights are rounded sums, so the heaviest need not be the best.
  if (heaviest) return split({ ...subproblem, warmStart: undefined }, free[heaviest[0]]);
  return yield* context.workspace.scopedTask(() =>
    new Bounding(subproblem, problem, context).run(),
  );
}

/** With its share of the checkpoint's work. */
function iterationSteps({ model: { order }, face }: Admm): number {
  return 2000 * order + order ** 2 * (1.5 + face.rank / 20);
}

function split(parent: KernelSubproblem, node: number): KernelSubproblem[] {
  const free = parent.free.filter((other) => other !== node);
  const child = { ...parent, free, depth: parent.depth + 1 };
  return [child, { ...child, chosen: [...parent.chosen, node] }];
}

class Bounding {
  private readonly state: Admm;
  private readonly pool: CutPool;
  private readonly average: AveragedDual | undefined;
  private readonly pace: Pace;
  private readonly proofs: ProofSchedule;
  private proofSeconds = Infinity;

  constructor(
    private readonly subproblem: KernelSubproblem,
    private readonly problem: Problem,
    private readonly context: BoundingContext,
  ) {
    const start = subproblem.warmStart && inherit(subproblem.warmStart, subproblem, problem.k);
    this.state = new Admm(context.workspace, dnnModel(problem), 'single', start?.state);
    const { rootPatience, patience } = context.tuning;
    this.pace = new Pace(problem.size, subproblem.depth === 0 ? rootPatience : patience);
    this.proofs = new ProofSchedule(problem.size);
    this.pool = new CutPool(this.state, start);
    if (problem.size > context.tuning.smallestKernel) this.average = new AveragedDual(this.state);
  }

  *run(): Task<KernelSubproblem[]> {
    const { state, context } = this;
    for (;;) {
      for (let left = context.tuning.checkpoint; left > 0 && state.step(context.deadline); left--) {
        if (context.work.spend(iterationSteps(state))) yield;
      }
      if (context.deadline.hasPassed()) {
        if (this.proofSeconds < LAST_PROOF_SECONDS)
          context.workspace.scoped(() => this.proveInHaste());
        return [this.subproblem];
      }
      this.round();
      const left = context.workspace.scoped(() => this.judge());
      if (left) return left;
      if (context.tuning.cuts) renewCuts(state.y, this.pool, this.subproblem.depth);
      state.balancePenalty(PENALTY_RATIO * this.pace.boost);
    }
  }

  private certificate(): DualBound {
    return this.average?.certificate() ?? new DualBound(this.state);
  }

  private proveInHaste(): void {
    const grace = new Deadline(LAST_PROOF_SECONDS);
    this.prove(this.certificate(), grace);
  }

  /** Proves a bound near the certificate's estimate, and returns it without the constant. */
  private prove(certificate: DualBound, deadline: Deadline): number {
    const { subproblem, problem, context } = this;
    const gap = problem.constant + certificate.estimate - context.cutoff();
    const bound = certificate.prove(PROOF_SLACK * Math.abs(gap), deadline);
    if (problem.constant + bound < subproblem.bound) {
      subproblem.bound = problem.constant + bound;
      context.onBound();
    }
    return bound;
  }

  private round(): void {
    const { free, chosen } = this.subproblem;
    const best = rankDescending(nodeShares(this.state.y)).subarray(0, this.problem.k);
    const effort = this.context.tuning.checkpoint * free.length ** 2;
    this.context.suggest([...chosen, ...best.map((node) => free[node])], effort);
  }

  /** Returns what is left of the subproblem, or nothing if the iteration should go on. */
  private judge(): KernelSubproblem[] | undefined {
    const { subproblem, context } = this;
    const started = context.deadline.seconds;
    const certificate = this.certificate();
    const offset = this.problem.constant;
    const cutoff = context.cutoff();
    const estimate = offset + certificate.estimate;
    const gap = estimate - cutoff;
    const claim = cutoff + gap / 8 - offset;
    if (gap < 0 && certificate.proves(claim, context.deadline)) {
      subproblem.bound = Math.min(subproblem.bound, offset + claim);
    }
    if (subproblem.bound <= cutoff) {
      context.discard(subproblem.bound);
      return [];
    }
    const objective = offset + this.state.objectiveValue();
    const hasStalled = this.pace.hasStalled(gap, objective - cutoff);
    const { iterations } = this.state;
    if (!hasStalled && !this.proofs.isDue(estimate, cutoff, iterations)) return undefined;

    this.proofs.record(estimate, iterations);
    const bound = this.prove(certificate, context.deadline);
    this.proofSeconds = context.deadline.seconds - started;
    const reduced = this.fixNodes(certificate, bound, cutoff);
    if (!reduced) return [];
    const hasShrunk = reduced.free.length <= (1 - SHRINK_SHARE) * subproblem.free.length;
    if (!hasShrunk && !hasStalled) return undefined;
    reduced.warmStart = this.warmStart();
    return hasShrunk ? [reduced] : this.branch(reduced);
  }

  /** The subproblem without the nodes that can go only one way; nothing if one can go neither. */
  private fixNodes(
    certificate: DualBound,
    bound: number,
    cutoff: number,
  ): KernelSubproblem | undefined {
    const { subproblem, context, state } = this;
    if (bound === Infinity) return { ...subproblem };
    const { ifIn, ifOut } = findPenalties(certificate, this.problem.k, context.deadline);
    const margin = EPSILON * Math.abs(bound);
    const boundAfter = (penalty: number): number =>
      this.problem.constant + (bound - (1 - EPSILON) * state.model.unit * penalty + margin);
    const free: number[] = [];
    const chosen = [...subproblem.chosen];
    for (const [place, node] of subproblem.free.entries()) {
      const boundIfIn = boundAfter(ifIn[place]);
      const boundIfOut = boundAfter(ifOut[place]);
      if (boundIfIn <= cutoff) context.discard(boundIfIn);
      if (boundIfOut <= cutoff) context.discard(boundIfOut);
      if (boundIfIn <= cutoff && boundIfOut <= cutoff) return undefined;
      if (boundIfOut <= cutoff) chosen.push(node);
      else if (!(boundIfIn <= cutoff)) free.push(node);
    }
    return { ...subproblem, free: Int32Array.from(free), chosen };
  }

  private warmStart(): WarmStart {
    const { subproblem, problem, state, pool } = this;
    return { free: subproblem.free, k: problem.k, state: state.snapshot(), ...pool.active() };
  }

  /** Stand-ins are alike, so branching on one would only pass its share to the next. */
  private branch(parent: KernelSubproblem): KernelSubproblem[] {
    const { subproblem, context, state } = this;
    const open = new Set(parent.free.filter((node) => node < context.kernel.kept.length));
    const place = chooseBranchNode(state.y, (index) => open.has(subproblem.free[index]));
    return place === undefined ? [parent] : split(parent, subproblem.free[place]);
  }
}
