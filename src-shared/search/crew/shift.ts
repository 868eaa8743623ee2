import { Deadline } from '../../monitor';
import type { Surroundings } from '../tree/bounding';
import type { Frontier } from '../tree/frontier';
import type { Subproblem } from '../tree/subproblem';
import type { Crew, Member } from './crew';
import { pack, unpack } from './parcel';
import type { Report } from './protocol';

/** A waiting thread looks at the clock this often. */
const NAP_SECONDS = 0.02;
/** From the stop, for the helpers' last proofs. */
const GRACE_SECONDS = 0.5;

/** The search that a shift works for. */
export interface Employer extends Omit<Surroundings, 'deadline' | 'workspace'> {
  frontier: Frontier;
  /** Takes what is left of a subproblem. */
  settle(left: Subproblem[]): void;
}

/**
 * A crew's work on one kernel, as the solver's thread sees it. That thread keeps each subproblem
 * that it lends until the answer is in, so the bound counts it and a helper's death loses nothing.
 */
export class Shift {
  /** The solve's deadline. Each look at it also serves the helpers, so that they never wait long. */
  readonly deadline = new Deadline(Infinity, () => this.serve());
  private grace: Deadline | undefined;

  constructor(
    private readonly crew: Crew,
    private readonly search: Employer,
    private readonly solveDeadline: Deadline,
  ) {
    crew.makeRoom(search.kernel.problem.size);
  }

  get lent(): Subproblem[] {
    return [...this.crew.members].flatMap(({ held }) => held);
  }

  /** Waits until the frontier has a subproblem, none is lent, or the solve is over. */
  awaitWork(isOver: () => boolean): void {
    while (this.search.frontier.size === 0 && this.lent.length > 0 && !isOver()) {
      this.crew.threads.wait(NAP_SECONDS);
      this.listen();
    }
  }

  /** Takes the helpers off the kernel. At the deadline, their last bounds still count. */
  end(): void {
    const { members, threads } = this.crew;
    const grace = this.halt();
    const isProving = ({ state, held }: Member): boolean => state === 'busy' && held.length > 0;
    while (this.solveDeadline.reason && [...members].some(isProving) && !grace.hasPassed()) {
      threads.wait(NAP_SECONDS);
      this.listen();
    }
    for (const member of members) member.held = [];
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
    for (const member of this.crew.members) {
      if (member.state !== 'briefed') continue;
      member.state = 'busy';
      member.thread.send({ type: 'halt' });
    }
    return (this.grace ??= new Deadline(GRACE_SECONDS));
  }

  private listen(): void {
    const { crew, search } = this;
    for (const member of crew.members) {
      let report = member.thread.receive();
      for (; report && report.type !== 'failed'; report = member.thread.receive()) {
        this.hear(member, report);
      }
      const silence = member.held.length > 0 ? this.deadline.seconds - member.lastHeard : 0;
      if (report || silence > crew.silenceSeconds) {
        for (const subproblem of member.held) search.frontier.add(subproblem);
        crew.dismiss(member);
      } else if (member.state === 'briefed') this.tellCutoff(member);
    }
  }

  private hear(member: Member, report: Report): void {
    const { search } = this;
    member.lastHeard = this.deadline.seconds;
    if (report.type === 'ready') member.state = 'ready';
    // Nothing is lent to a helper before it is ready again, so this is news of an earlier kernel.
    if (member.held.length === 0) return;
    if (report.type === 'bound') member.held[0].bound = report.bound;
    else if (report.type === 'found') search.suggest(report.members, 0);
    else if (report.type === 'done') {
      for (const members of report.offers) search.offer(members);
      search.discard(report.discarded);
      search.settle(unpack(report.left));
      member.held.shift();
    }
    search.onBound();
  }

  private deal(): void {
    const { crew } = this;
    const { frontier } = this.search;
    // One more than there is work for, so that it is warm when the work comes.
    crew.grow(1 + frontier.size + this.lent.length, this.solveDeadline.seconds);
    for (const member of crew.members) if (member.held.length === 0) this.lend(member);
    // A second subproblem saves the wait for the next, unless it leaves another thread without.
    for (const member of crew.members) {
      if (member.held.length === 1 && frontier.size > crew.members.size) this.lend(member);
    }
  }

  private lend(member: Member): void {
    const { frontier, kernel, tuning } = this.search;
    const subproblem = member.state === 'busy' ? undefined : frontier.take();
    if (!subproblem) return;
    if (member.state === 'ready') {
      // Heuristics use a seed and the one after it.
      const seed = 1000 + 2 * [...this.crew.members].indexOf(member);
      member.thread.send({ type: 'kernel', kernel, tuning, seed });
      member.state = 'briefed';
    }
    if (member.held.length === 0) member.lastHeard = this.deadline.seconds;
    member.held.push(subproblem);
    this.tellCutoff(member);
    member.thread.send({ type: 'work', parcel: pack([subproblem]) });
  }

  private tellCutoff(member: Member): void {
    const cutoff = this.search.cutoff();
    if (cutoff !== member.cutoff) member.thread.send({ type: 'cutoff', cutoff });
    member.cutoff = cutoff;
  }
}
