import type { Problem } from '../../problem';
import type { Random } from '../../random';
import type { LocalSearch, ValuedSet } from './local-search';
import type { Moves } from './moves';
import type { Task } from './work';

const FAILURES_BEFORE_RESTART = 60;

/** Holds the best set, which others may improve between two pauses. */
export interface Incumbent extends ValuedSet {
  offer(members: Int32Array): void;
}

/** An endless iterated local search. */
export class Exploration {
  constructor(
    private readonly problem: Problem,
    private readonly incumbent: Incumbent,
    private readonly local: LocalSearch,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {}

  *run(): Task<never> {
    for (;;) {
      yield* this.iterate(this.incumbent.members);
      yield* this.iterate(yield* this.moves.community(this.problem.k));
    }
  }

  private *iterate(start: Int32Array): Task<void> {
    let current = yield* this.descend(start);
    for (let failures = 0; failures < FAILURES_BEFORE_RESTART; failures++) {
      const found = yield* this.descend(yield* this.propose(current.members));
      if (found.value > current.value + 1e-12 * Math.abs(current.value)) failures = 0;
      if (found.value >= current.value) current = found;
    }
  }

  private propose(members: Int32Array): Task<Int32Array> {
    const draw = this.random();
    if (draw < 0.35) return this.moves.community(this.problem.k);
    if (draw < 0.5) return this.moves.unite(members);
    if (draw < 0.75) return this.moves.implant(members);
    return this.moves.replaceChunk(members);
  }

  private *descend(start: Int32Array): Task<ValuedSet> {
    const patience = this.random() < 0.1 ? 1000 : 100;
    const found = yield* this.local.improve(start, { patience, effort: Infinity });
    if (found.value > this.incumbent.value) this.incumbent.offer(found.members);
    if (this.local.work.spend(3000)) yield;
    return found;
  }
}
