// Bounds that take about one pass over the edges. All of them leave negative edges out.
import { EPSILON, selectLargest, sumOfLargest } from '../../linalg/vectors';
import type { Problem } from '../../problem';

/** The sum of the `count` largest values, which it reorders, with a margin for rounding. */
export function safeSumOfLargest(values: Float64Array, count: number, additions: number): number {
  let total = 0;
  let magnitude = 0;
  for (const value of selectLargest(values, count)) {
    total += value;
    magnitude += Math.abs(value);
  }
  return total + (count + additions) * EPSILON * magnitude;
}

/** The most that rounding can have taken from a node's weight plus `edgeWeight` in many parts. */
export function roundedUp(nodeWeight: number, edgeWeight: number, parts: number): number {
  return nodeWeight + edgeWeight + (parts + 2) * EPSILON * (Math.abs(nodeWeight) + edgeWeight);
}

/** The k(k − 1)/2 heaviest edges and the k heaviest nodes. */
export function heaviestEdgesBound(problem: Problem): number {
  const { size, k, starts, neighbours, weights, nodeWeights } = problem;
  const positive = new Float64Array(weights.length / 2);
  let count = 0;
  for (let node = 0; node < size; node++) {
    for (let t = starts[node]; t < starts[node + 1]; t++) {
      if (neighbours[t] < node && weights[t] > 0) positive[count++] = weights[t];
    }
  }
  const pairs = Math.min(count, (k * (k - 1)) / 2);
  const edges = safeSumOfLargest(positive.subarray(0, count), pairs, 2);
  return problem.constant + edges + safeSumOfLargest(nodeWeights.slice(), k, 2);
}

/** Each node is charged its own weight and half of its k − 1 heaviest edges. */
export function starBound(problem: Problem): number {
  const { size, k, starts, weights, nodeWeights } = problem;
  const charges = new Float64Array(size);
  const star = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    let count = 0;
    let total = 0;
    for (let t = starts[node]; t < starts[node + 1]; t++) {
      if (weights[t] > 0) total += star[count++] = weights[t];
    }
    if (count >= k) total = sumOfLargest(star.subarray(0, count), k - 1);
    charges[node] = roundedUp(nodeWeights[node], total / 2, k);
  }
  return problem.constant + safeSumOfLargest(charges, k, 2);
}
