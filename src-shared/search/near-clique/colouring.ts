import { firstNode, type Candidates } from './candidates';

/** Splits candidates into groups without edges. A group's j-th member misses j − 1 edges more. */
export class Colouring {
  private readonly uncoloured: Int32Array;
  private readonly joinable: Int32Array;
  private readonly atPrice: Int32Array;

  constructor(costs: number, words: number) {
    this.uncoloured = new Int32Array(costs * words);
    this.joinable = new Int32Array(words);
    this.atPrice = new Int32Array(costs);
  }

  /** Any `wanted` candidates add at least this many missing edges. */
  bound({ sets, costs, ego: { words, rows } }: Candidates, wanted: number): number {
    const { uncoloured, joinable, atPrice } = this;
    for (let at = 0; at < sets.length; at++) uncoloured[at] = sets[at];
    for (let price = 0; price < costs; price++) atPrice[price] = 0;
    for (let first = 0; first < sets.length; first++) {
      while (uncoloured[first] !== 0) {
        for (let word = 0; word < words; word++) joinable[word] = -1;
        for (let cost = 0, at = 0, members = 0; cost < costs; cost++) {
          for (let word = 0; word < words; word++, at++) {
            for (let bits; (bits = uncoloured[at] & joinable[word]) !== 0; members++) {
              const row = words * firstNode(word, bits);
              uncoloured[at] ^= bits & -bits;
              for (let other = 0; other < words; other++) joinable[other] &= ~rows[row + other];
              if (cost + members < costs) atPrice[cost + members]++;
            }
          }
        }
      }
    }
    let bound = 0;
    for (let price = 0, left = wanted; price < costs && left > atPrice[price]; price++) {
      left -= atPrice[price];
      bound += left;
    }
    return bound;
  }
}
