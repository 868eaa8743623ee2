import { range } from '../../linalg/vectors';
import type { Problem } from '../../problem';

/** A set of nodes that knows what each node adds to it, or would add. */
export class Selection {
  size = 0;
  /** Accumulated, so it drifts with rounding, and without the problem's constant. */
  value = 0;
  /** The members, then all other nodes. */
  readonly nodes: Int32Array;
  readonly gains: Float64Array;
  private readonly places: Int32Array;

  constructor(readonly problem: Problem) {
    this.nodes = range(problem.size);
    this.places = range(problem.size);
    this.gains = problem.nodeWeights.slice();
  }

  /** Returns the number of edges that it visited, as `drop` does. */
  add(node: number): number {
    this.moveTo(this.size++, node);
    return this.updateGains(node, 1);
  }

  drop(node: number): number {
    this.moveTo(--this.size, node);
    return this.updateGains(node, -1);
  }

  private moveTo(place: number, node: number): void {
    const { nodes, places } = this;
    const displaced = nodes[place];
    nodes[places[node]] = displaced;
    places[displaced] = places[node];
    nodes[place] = node;
    places[node] = place;
  }

  private updateGains(node: number, sign: number): number {
    const { starts, neighbours, weights } = this.problem;
    const { gains } = this;
    this.value += sign * gains[node];
    for (let t = starts[node], end = starts[node + 1]; t < end; t++) {
      gains[neighbours[t]] += sign * weights[t];
    }
    return starts[node + 1] - starts[node];
  }
}
