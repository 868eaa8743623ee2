import type { NetworkFigures } from '../api/networks';
import type { WeightedGraph } from './network';

export function nodeCount(graph: WeightedGraph): number {
  return graph.nodeWeights.length;
}

export function edgeCount(graph: WeightedGraph): number {
  return graph.weights.length;
}

/** The value of the set of all nodes: every edge, and every kept self-loop. */
export function totalWeight(graph: WeightedGraph): number {
  return compensatedSum(graph.weights) + compensatedSum(graph.nodeWeights);
}

/** Pass `weighted` where a reader knows it: a file can have weights that are all 1. */
export function networkFigures(graph: WeightedGraph, weighted?: boolean): NetworkFigures {
  const countsEdges =
    graph.weights.every((weight) => weight === 1) &&
    graph.nodeWeights.every((weight) => weight === 0);
  return {
    nodes: nodeCount(graph),
    edges: edgeCount(graph),
    totalWeight: totalWeight(graph),
    weighted: weighted ?? !countsEdges,
    countsEdges,
  };
}

/** Neumaier's sum, so that a total of many decimals does not print with a tail of noise. */
function compensatedSum(values: Float64Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}
