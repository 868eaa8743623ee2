// The maps of Theorem 4, and the objective on either side of them.
import { packedIndex } from '../../linalg/symmetric';
import type { WeightedGraph } from '../../network/network';
import type { Solution } from '../types';

/** The y or the z of a solution. */
export function borderOf({ order, entries }: Solution): Float64Array {
  return new Float64Array(order - 1).map((_, node) => entries[packedIndex(node + 1, 0)]);
}

/** y = (e + z)/2 and Y = ¼(eeᵀ + ezᵀ + zeᵀ + Z) */
export function toYVariables(solution: Solution): Solution {
  if (solution.variables === 'y') return solution;
  const z = borderOf(solution);
  const entries = solution.entries.slice();
  for (let i = 0, next = 1; i < z.length; i++) {
    entries[next++] = (1 + z[i]) / 2;
    for (let j = 0; j <= i; j++, next++) entries[next] = (1 + z[i] + z[j] + entries[next]) / 4;
  }
  return { variables: 'y', order: solution.order, entries };
}

/** z = 2y − e and Zᵢⱼ = 1 − 2yᵢ − 2yⱼ + 4Yᵢⱼ */
export function toZVariables(solution: Solution): Solution {
  if (solution.variables === 'z') return solution;
  const y = borderOf(solution);
  const entries = solution.entries.slice();
  for (let i = 0, next = 1; i < y.length; i++) {
    entries[next++] = 2 * y[i] - 1;
    for (let j = 0; j <= i; j++, next++) entries[next] = 1 - 2 * (y[i] + y[j]) + 4 * entries[next];
  }
  return { variables: 'z', order: solution.order, entries };
}

/** ½ A•Y, or N•S. */
export function objectiveOf(graph: WeightedGraph, solution: Solution): number {
  const { nodeWeights, sources, targets, weights } = graph;
  const { entries, variables } = solution;
  const border = borderOf(solution);
  const share = (i: number, j: number): number => {
    const entry = entries[packedIndex(i + 1, j + 1)];
    return variables === 'y' ? entry : (entries[0] + border[i] + border[j] + entry) / 4;
  };
  let total = 0;
  for (let i = 0; i < nodeWeights.length; i++) total += nodeWeights[i] * share(i, i);
  for (let e = 0; e < weights.length; e++) total += weights[e] * share(sources[e], targets[e]);
  return total;
}
