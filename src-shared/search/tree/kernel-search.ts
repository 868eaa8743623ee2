import { range } from '../../linalg/vectors';
import type { Workspace } from '../../linalg/workspace';
import type { Deadline } from '../../monitor';
import { valueOf } from '../../problem';
import type { Crew } from '../crew/crew';
import { Shift, type Employer } from '../crew/shift';
import { GoodSets } from '../heuristics/good-sets';
import type { Kernel } from '../reduction/kernel';
import type { Scoreboard } from '../scoreboard';
import type { Tuning } from '../tuning';
import { boundSubproblem, type Surroundings } from './bounding';
import { heuristicSteps } from './effort';
import { Frontier } from './frontier';
import type { Subproblem } from './subproblem';

/** For each node of a kernel. */
const TRIAL_EFFORT = 2e4;

/** How a kernel stands in the whole network. */
export interface Placement {
  /** The network's nodes for a set of the kernel's real ones. */
  toNetwork(members: number[]): number[];
  /** Reports a bound on the sets of the kernel that are still open. */
  onBound(bound: number): void;
}

/** Branch and bound on one kernel. */
export class KernelSearch implements Surroundings, Employer {
  readonly frontier: Frontier;
  readonly deadline: Deadline;
  private readonly shift: Shift | undefined;
  private current: Subproblem | undefined;
  /** The best value of a set with stand-ins, which no search of this kernel can get under. */
  private standInValue = -Infinity;
  /** The same, over the subproblems that have been closed with such a set. */
  private closedValue = -Infinity;

  constructor(
    readonly kernel: Kernel,
    private readonly placement: Placement,
    private readonly board: Scoreboard,
    readonly tuning: Tuning,
    private readonly solveDeadline: Deadline,
    readonly workspace: Workspace,
    crew?: Crew,
  ) {
    this.frontier = new Frontier(tuning.frontierBytes);
    this.shift = crew && new Shift(crew, this, solveDeadline);
    this.deadline = this.shift?.deadline ?? solveDeadline;
  }

  /** Whether heuristics find a set with stand-ins that beats the best real one. */
  seemsTooSmall(): boolean {
    const { kernel, board, tuning, solveDeadline: deadline } = this;
    if (!tuning.heuristics || kernel.kept.length === kernel.problem.size) return false;
    const sets = new GoodSets(kernel.problem, 1);
    sets.explore(TRIAL_EFFORT * kernel.problem.size, board.cutoff, () => deadline.hasPassed());
    this.suggest(Array.from(sets.members), kernel.problem.size ** 2);
    return this.standInValue > board.cutoff;
  }

  /** Returns true if the kernel is settled, and false if the solve is over or needs a larger one. */
  run(bound: number): boolean {
    const { frontier, board } = this;
    frontier.add({ free: range(this.kernel.problem.size), chosen: [], bound, depth: 0 });
    const isExhausted = this.exhaust();
    this.shift?.end();
    if (!isExhausted || this.closedValue > board.cutoff) return false;
    board.discard(this.closedValue);
    return true;
  }

  settle(left: Subproblem[]): void {
    if (left.length !== 1) this.board.searchNodes++;
    for (const subproblem of left) this.frontier.add(subproblem);
  }

  cutoff(): number {
    return this.board.cutoff;
  }

  discard(bound: number): void {
    this.board.discard(bound);
  }

  offer(members: number[]): void {
    const real = this.realMembers(members);
    if (real.length === members.length) return this.board.offer(this.placement.toNetwork(real));
    this.closedValue = Math.max(this.closedValue, valueOf(this.kernel.problem, members));
  }

  suggest(members: number[], effort: number): void {
    const start = this.placement.toNetwork(this.realMembers(members));
    const steps = heuristicSteps(effort);
    this.board.polish(start, steps.polish);
    this.board.explore(steps.explore);
  }

  onBound(): void {
    const current = this.current?.bound ?? -Infinity;
    const lent = this.shift?.lent.map(({ bound }) => bound) ?? [];
    this.placement.onBound(Math.max(this.frontier.bound, current, ...lent, this.closedValue));
  }

  /** Works until no subproblem is open on any thread. Returns false if it gives up before. */
  private exhaust(): boolean {
    const { frontier, board, shift } = this;
    for (;;) {
      shift?.awaitWork(() => !!board.status);
      const next = (this.current = frontier.take());
      if (!next) return !shift?.lent.length;
      if (board.status || (next.depth > 0 && this.standInValue > board.cutoff)) return false;
      this.settle(boundSubproblem(next, this));
      this.current = undefined;
      this.onBound();
    }
  }

  private realMembers(members: number[]): number[] {
    const real = members.filter((node) => node < this.kernel.kept.length);
    if (real.length < members.length) {
      this.standInValue = Math.max(this.standInValue, valueOf(this.kernel.problem, members));
    }
    return real;
  }
}
