import type { Problem } from '../../problem';
import { randomBelow, type Random } from '../../random';
import type { LocalSearch } from './local-search';
import type { Task } from './work';

/** Proposes sets, of any size, for the local search to start from. */
export class Moves {
  constructor(
    private readonly problem: Problem,
    private readonly coreFirst: Int32Array,
    private readonly local: LocalSearch,
    private readonly random: Random,
  ) {}

  /** A community of at most `size` nodes around a random node. */
  *community(size: number): Task<Int32Array> {
    const centre = this.randomCentre();
    if (this.random() < 0.3) return yield* this.local.grower.grow(Int32Array.of(centre), size);
    return yield* this.local.shrink(this.egoNetwork(centre), size);
  }

  /** The set together with a community, to compete for the k places. */
  *unite(members: Int32Array): Task<Int32Array> {
    return this.union(members, yield* this.community(this.randomSize()));
  }

  /** A community in place of the set's weakest members. */
  *implant(members: Int32Array): Task<Int32Array> {
    const community = yield* this.community(this.randomSize());
    const kept = yield* this.local.shrink(members, this.problem.k - community.length);
    return this.union(kept, community);
  }

  /** The set with a connected chunk replaced by other nodes. */
  *replaceChunk(members: Int32Array): Task<Int32Array> {
    const { k, size } = this.problem;
    const chunk = yield* this.local.chunkOf(members, Math.min(this.randomSize(), size - k));
    const isRemoved = new Set(chunk);
    let kept: Int32Array = members.filter((node) => !isRemoved.has(node));
    if (chunk.length > 0 && this.random() < 0.5) {
      const community = yield* this.community(chunk.length);
      kept = this.union(
        kept,
        community.filter((node) => !isRemoved.has(node)),
      );
    }
    return yield* this.local.grower.grow(kept, k, 0, chunk);
  }

  /** Favours the dense core, at every scale, but can be any node. */
  private randomCentre(): number {
    const { size, k } = this.problem;
    const nearest = Math.min(size, 4 * k);
    const reach = Math.round(nearest * (size / nearest) ** this.random());
    return this.coreFirst[randomBelow(this.random, reach)];
  }

  private randomSize(): number {
    return 1 + Math.floor(this.problem.k * this.random() ** 2);
  }

  /** The centre and its neighbours by positive edges; of a hub's, a random sample. */
  private egoNetwork(centre: number): Int32Array {
    const { starts, neighbours, weights, k } = this.problem;
    const degree = starts[centre + 1] - starts[centre];
    const share = (4 * k + 400) / degree;
    const nodes = new Set([centre]);
    for (let t = starts[centre]; t < starts[centre + 1]; t++) {
      if (weights[t] > 0 && (share >= 1 || this.random() < share)) nodes.add(neighbours[t]);
    }
    this.local.work.steps += 2 * degree + 20 * nodes.size;
    return Int32Array.from(nodes);
  }

  private union(first: Int32Array, second: Int32Array): Int32Array {
    const nodes = new Set(first);
    for (const node of second) nodes.add(node);
    this.local.work.steps += 20 * nodes.size;
    return Int32Array.from(nodes);
  }
}
