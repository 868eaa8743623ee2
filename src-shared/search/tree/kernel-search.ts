import { range } from '../../linalg/vectors';
import type { Workspace } from '../../linalg/workspace';
import type { Deadline } from '../../monitor';
import { valueOf } from '../../problem';
import { GoodSets } from '../heuristics/good-sets';
import type { Kernel } from '../reduction/kernel';
import type { Scoreboard } from '../scoreboard';
import type { Tuning } from '../tuning';
import { boundSubproblem, type Surroundings } from './bounding';
import { Frontier } from './frontier';
import type { Subproblem } from './subproblem';

/** Heuristics get this many steps for each entry that an iteration touches. */
const POLISH_SHARE = 0.1;
const EXPLORE_SHARE = 0.1;
/** For each node of a kernel. */
const TRIAL_EFFORT = 2e4;
/** Limits the time between two looks at the clock. */
const LONGEST_POLISH = 2e7;

/** How a kernel stands in the whole network. */
export interface Placement {
  /** The network's nodes for a set of the kernel's real ones. */
  toNetwork(members: number[]): number[];
  /** Reports a bound on the sets of the kernel that are still open. */
  onBound(bound: number): void;
}

/** Branch and bound on one kernel. */
export class KernelSearch implements Surroundings {
  private readonly frontier: Frontier;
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
    readonly deadline: Deadline,
    readonly workspace: Workspace,
  ) {
    this.frontier = new Frontier(tuning.frontierBytes);
  }

  /** Whether heuristics find a set with stand-ins that beats the best real one. */
  seemsTooSmall(): boolean {
    const { kernel, board, tuning, deadline } = this;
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
    for (let next = frontier.take(); next; next = frontier.take()) {
      if (board.status || (next.depth > 0 && this.standInValue > board.cutoff)) return false;
      this.current = next;
      const left = boundSubproblem(next, this);
      if (left.length !== 1) board.searchNodes++;
      for (const subproblem of left) frontier.add(subproblem);
      this.current = undefined;
      this.onBound();
    }
    if (this.closedValue > board.cutoff) return false;
    board.discard(this.closedValue);
    return true;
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
    this.board.polish(start, Math.min(POLISH_SHARE * effort, LONGEST_POLISH));
    this.board.explore(EXPLORE_SHARE * effort);
  }

  onBound(): void {
    const current = this.current?.bound ?? -Infinity;
    this.placement.onBound(Math.max(this.frontier.bound, current, this.closedValue));
  }

  private realMembers(members: number[]): number[] {
    const real = members.filter((node) => node < this.kernel.kept.length);
    if (real.length < members.length) {
      this.standInValue = Math.max(this.standInValue, valueOf(this.kernel.problem, members));
    }
    return real;
  }
}
