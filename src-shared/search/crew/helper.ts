import { Workspace } from '../../linalg/workspace';
import { Deadline } from '../../monitor';
import { GoodSets } from '../heuristics/good-sets';
import { boundSubproblem } from '../tree/bounding';
import { heuristicSteps } from '../tree/effort';
import type { Subproblem } from '../tree/subproblem';
import { pack, unpack } from './parcel';
import type { Briefing, Line, Order, Report } from './protocol';

const HEARTBEAT_MILLISECONDS = 250;

/** Works on the subproblems that it is sent. It knows their kernel, but not the network. */
export class Helper {
  private readonly workspace = new Workspace();
  private queue: Subproblem[] = [];
  private briefing: Briefing | undefined;
  private goodSets: GoodSets | undefined;
  private cutoff = -Infinity;
  private isHalted = false;

  constructor(private readonly line: Line<Report, Order>) {
    line.send({ type: 'ready' });
  }

  /** Works on the next subproblem. Returns false if there is nothing to do until an order comes. */
  work(): boolean {
    this.readOrders();
    if (this.isHalted) {
      [this.queue, this.briefing, this.goodSets, this.isHalted] = [[], undefined, undefined, false];
      this.line.send({ type: 'ready' });
    }
    const next = this.queue.shift();
    if (!next || !this.briefing) return false;
    this.bound(next, this.briefing);
    return true;
  }

  private readOrders(): void {
    for (let order = this.line.receive(); order; order = this.line.receive()) {
      if (order.type === 'kernel') this.briefing = order;
      else if (order.type === 'cutoff') this.cutoff = order.cutoff;
      else if (order.type === 'work') this.queue.push(...unpack(order.parcel));
      else this.isHalted = true;
    }
  }

  private bound(subproblem: Subproblem, briefing: Briefing): void {
    const offers: number[][] = [];
    let discarded = -Infinity;
    let lastReport = performance.now();
    const onBound = (): void => {
      lastReport = performance.now();
      this.line.send({ type: 'bound', bound: subproblem.bound });
    };
    const deadline = new Deadline(Infinity, () => {
      if (performance.now() - lastReport > HEARTBEAT_MILLISECONDS) onBound();
      this.readOrders();
      return this.isHalted;
    });
    const left = boundSubproblem(subproblem, {
      kernel: briefing.kernel,
      tuning: briefing.tuning,
      workspace: this.workspace,
      deadline,
      onBound,
      cutoff: () => this.cutoff,
      discard: (bound) => (discarded = Math.max(discarded, bound)),
      offer: (members) => offers.push(members),
      suggest: (members, effort) => this.improve(members, effort, briefing, deadline),
    });
    if (!this.isHalted) this.line.send({ type: 'done', left: pack(left), offers, discarded });
  }

  private improve(start: number[], effort: number, briefing: Briefing, deadline: Deadline): void {
    if (!briefing.tuning.heuristics) return;
    const known = this.goodSets?.value ?? -Infinity;
    const sets = (this.goodSets ??= new GoodSets(briefing.kernel.problem, briefing.seed));
    const steps = heuristicSteps(effort);
    sets.polish(start, steps.polish);
    sets.explore(steps.explore, Infinity, () => deadline.hasPassed());
    if (sets.value > known) this.line.send({ type: 'found', members: Array.from(sets.members) });
  }
}
