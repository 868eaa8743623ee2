import type { WeightedGraph } from '../../src-shared/network/network';
import type { Problem } from '../../src-shared/problem';

export interface ValuedSet {
  members: number[];
  value: number;
}

/** Neumaier's compensated sum, so that the reference is more exact than what it judges. */
function accurateSum(terms: number[]): number {
  let total = 0;
  let lost = 0;
  for (const term of terms) {
    const next = total + term;
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
    total = next;
  }
  return total + lost;
}

export function subsets(size: number, k: number): number[][] {
  if (k === 0) return [[]];
  if (k > size) return [];
  return [...subsets(size - 1, k), ...subsets(size - 1, k - 1).map((set) => [...set, size - 1])];
}

export function allSets(problem: Problem): ValuedSet[] {
  const { size, k, constant, nodeWeights, starts, neighbours, weights } = problem;
  return subsets(size, k).map((members) => {
    const terms = [constant];
    for (const node of members) {
      terms.push(nodeWeights[node]);
      for (let t = starts[node]; t < starts[node + 1]; t++) {
        if (neighbours[t] < node && members.includes(neighbours[t])) terms.push(weights[t]);
      }
    }
    return { members, value: accurateSum(terms) };
  });
}

export function bestValue(sets: ValuedSet[]): number {
  return sets.reduce((best, { value }) => Math.max(best, value), -Infinity);
}

export function optimumOf(problem: Problem): number {
  return bestValue(allSets(problem));
}

/** A set's value from the edge list, and how far a plain sum may stray from it. */
export function recount(graph: WeightedGraph, members: number[]): { value: number; noise: number } {
  const terms = members.map((node) => graph.nodeWeights[node]);
  graph.weights.forEach((weight, edge) => {
    const ends = [graph.sources[edge], graph.targets[edge]];
    if (ends.every((node) => members.includes(node))) terms.push(weight);
  });
  const noise = 2 * members.length * Number.EPSILON * accurateSum(terms.map(Math.abs));
  return { value: accurateSum(terms), noise };
}
