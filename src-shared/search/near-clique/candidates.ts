import type { Ego } from './egos';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The node of the lowest bit that is set in word number `word`. */
export function firstNode(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits);
}

/**
 * The nodes that can still join, as one bitset for each cost. A node's cost is the number of edges
 * that it misses to the chosen nodes.
 */
export class Candidates {
  readonly sets: Int32Array;
  readonly counts: Int32Array;

  constructor(
    readonly ego: Ego,
    readonly costs: number,
  ) {
    this.sets = new Int32Array(costs * ego.words);
    this.counts = new Int32Array(costs);
  }

  /** Becomes what `before` is once `node` is chosen. Nodes past the highest cost drop out. */
  follow(before: Candidates, node: number): void {
    const { sets, counts, costs } = this;
    const { words, rows } = this.ego;
    for (let cost = 0, at = 0; cost < costs; cost++) {
      let count = 0;
      for (let word = 0; word < words; word++, at++) {
        const row = rows[node * words + word];
        sets[at] = (before.sets[at] & row) | (cost > 0 ? before.sets[at - words] & ~row : 0);
        count += countBits(sets[at]);
      }
      counts[cost] = count;
    }
  }

  remove(node: number, cost: number): void {
    this.sets[cost * this.ego.words + (node >> 5)] &= ~(1 << node);
    this.counts[cost]--;
  }

  removeFrom(cost: number): void {
    for (let at = cost * this.ego.words; at < this.sets.length; at++) this.sets[at] = 0;
    for (let at = cost; at < this.costs; at++) this.counts[at] = 0;
  }

  neighboursAt(node: number, cost: number): number {
    const { sets } = this;
    const { words, rows } = this.ego;
    let count = 0;
    for (let word = 0; word < words; word++) {
      count += countBits(sets[cost * words + word] & rows[node * words + word]);
    }
    return count;
  }
}
