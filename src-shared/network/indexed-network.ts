import { type Adjacency, toAdjacency } from '../problem';
import type { Network } from './network';
import { numberById, unknownNode } from './node-names';

/** A network with the look-ups that questions about single nodes need. */
export class IndexedNetwork {
  readonly adjacency: Adjacency;
  readonly numbers: ReadonlyMap<string, number>;

  constructor(readonly network: Network) {
    this.adjacency = toAdjacency(network);
    this.numbers = numberById(network);
  }

  numberOf(id: string): number {
    const node = this.numbers.get(id);
    if (node === undefined) throw unknownNode(id);
    return node;
  }

  degree(node: number): number {
    return this.adjacency.starts[node + 1] - this.adjacency.starts[node];
  }

  /** The weight of the node's edges. */
  strength(node: number): number {
    let strength = 0;
    this.forEachEdge(node, (_, weight) => (strength += weight));
    return strength;
  }

  forEachEdge(node: number, visit: (neighbour: number, weight: number) => void): void {
    const { starts, neighbours, weights } = this.adjacency;
    for (let t = starts[node]; t < starts[node + 1]; t++) visit(neighbours[t], weights[t]);
  }
}
