import { Deadline } from '../../monitor';
import type { BoundingContext } from '../relaxation/bounding';
import type { Frontier } from '../relaxation/frontier';
import type { KernelSubproblem } from '../relaxation/subproblem';
import type { ThreadPool, HelperState } from './thread-pool';
import { pack, unpack } from './packing';
import type { MessageFromHelper } from './protocol';

/** A waiting thread looks at the clock this often. */
const NAP_SECONDS = 0.02;
/** From the stop, for the helpers' last proofs. */
const GRACE_SECONDS = 0.5;

/** The search that a dispatcher works for. */
export interface DispatchedSearch extends Omit<BoundingContext, 'deadline' | 'work'> {
  frontier: Frontier;
  /** Takes what is left of a subproblem. */
  settle(left: KernelSubproblem[]): void;
}

/**
 * A pool's work on one kernel, as the solver's thread sees it. That thread keeps each subproblem
 * that it lends until the answer is in, so the bound counts it and a helper's death loses nothing.
 */
export class Dispatcher {
  /** The solve's deadline. Each look at it also serves the helpers, so that they never wait long. */
  readonly deadline = new Deadline(Infinity, () => this.serve());
  private grace: Deadline | undefined;

  constructor(
    private readonly pool: ThreadPool,
    private readonly search: DispatchedSearch,
    private readonly solveDeadline: Deadline,
  ) {
    pool.makeRoom(search.kernel.problem.size);
    const idle = (): HelperState[] =>
      [...pool.helpers].filter(({ state, held }) => state === 'working' && held.length === 0);
    if (!search.workspace.shared) return;
    search.workspace.idleThreads = {
      count: () => idle().length,
      wake: () => idle().forEach(({ thread }) => thread.wake()),
    };
  }

  get lent(): KernelSubproblem[] {
    return [...this.pool.helpers].flatMap(({ held }) => held);
  }

  /** Waits until the frontier has a subproblem, none is lent, or the solve is over. */
  awaitWork(isOver: () => boolean): void {
    while (this.search.frontier.size === 0 && this.lent.length > 0 && !isOver()) {
      this.pool.threads.wait(NAP_SECONDS);
      this.listen();
    }
  }

  /** Takes the helpers off the kernel. At the deadline, their last bounds still count. */
  end(): void {
    const { helpers, threads } = this.pool;
    const grace = this.halt();
    const isProving = ({ state, held }: HelperState): boolean =>
      state === 'busy' && held.length > 0;
    while (this.solveDeadline.reason && [...helpers].some(isProving) && !grace.hasPassed()) {
      threads.wait(NAP_SECONDS);
      this.listen();
    }
    for (const helper of helpers) helper.held = [];
  }

  private serve(): boolean {
    if (this.solveDeadline.hasPassed()) {
      this.halt();
      return true;
    }
    this.listen();
    this.deal();
    return false;
  }

  private halt(): Deadline {
    for (const helper of this.pool.helpers) {
      if (helper.state !== 'working') continue;
      helper.state = 'busy';
      helper.thread.send({ type: 'halt' });
    }
    return (this.grace ??= new Deadline(GRACE_SECONDS));
  }

  private listen(): void {
    const { pool, search } = this;
    for (const helper of pool.helpers) {
      let message = helper.thread.receive();
      for (; message && message.type !== 'failed'; message = helper.thread.receive()) {
        this.hear(helper, message);
      }
      const silence = helper.held.length > 0 ? this.deadline.seconds - helper.lastHeard : 0;
      if (message || silence > pool.silenceSeconds) {
        for (const subproblem of helper.held) search.frontier.add(subproblem);
        pool.dismiss(helper);
      } else if (helper.state === 'working') this.tellCutoff(helper);
    }
  }

  private hear(helper: HelperState, message: MessageFromHelper): void {
    const { search } = this;
    helper.lastHeard = this.deadline.seconds;
    if (message.type === 'ready') helper.state = 'ready';
    // Nothing is lent to a helper before it is ready again, so this is news of an earlier kernel.
    if (helper.held.length === 0) return;
    if (message.type === 'bound') helper.held[0].bound = message.bound;
    else if (message.type === 'found') search.suggest(message.members, 0);
    else if (message.type === 'done') {
      for (const members of message.offers) search.offer(members);
      search.discard(message.discarded);
      search.settle(unpack(message.left));
      helper.held.shift();
    }
    search.onBound();
  }

  private deal(): void {
    const { pool } = this;
    const { frontier, workspace } = this.search;
    // One more than there is work for, so that it is warm when the work comes.
    const wanted = Math.max(1 + frontier.size + this.lent.length, workspace.helpers);
    pool.grow(wanted, this.solveDeadline.seconds);
    for (const helper of pool.helpers) if (helper.state === 'ready') this.sendKernel(helper);
    for (const helper of pool.helpers) if (helper.held.length === 0) this.lend(helper);
    // A second subproblem saves the wait for the next, unless it leaves another thread without.
    for (const helper of pool.helpers) {
      if (helper.held.length === 1 && frontier.size > pool.helpers.size) this.lend(helper);
    }
  }

  private sendKernel(helper: HelperState): void {
    const { kernel, tuning, workspace } = this.search;
    const { number } = helper;
    const products = workspace.shared && {
      calls: workspace.shared.calls,
      scratch: workspace.scratchOf(number),
    };
    // Heuristics use a seed and the one after it.
    helper.thread.send({ type: 'kernel', kernel, tuning, seed: 1000 + 2 * number, products });
    helper.state = 'working';
  }

  private lend(helper: HelperState): void {
    if (helper.state !== 'working' || !this.pool.mayBound(helper)) return;
    const subproblem = this.search.frontier.take();
    if (!subproblem) return;
    helper.hasBounded = true;
    if (helper.held.length === 0) helper.lastHeard = this.deadline.seconds;
    helper.held.push(subproblem);
    this.tellCutoff(helper);
    helper.thread.send({ type: 'work', subproblems: pack([subproblem]) });
  }

  private tellCutoff(helper: HelperState): void {
    const cutoff = this.search.cutoff();
    if (cutoff !== helper.cutoff) helper.thread.send({ type: 'cutoff', cutoff });
    helper.cutoff = cutoff;
  }
}
