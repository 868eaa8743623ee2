// A network as the records that most formats list.
import type { Network, NodeAttribute, WeightedGraph } from '../../network/network';
import { networkFigures } from '../../network/statistics';

export type EdgeRecord = [source: number, target: number, weight: number];

/** The edges, and then each node's own weight as a self-loop. */
export function* edgeRecords(graph: WeightedGraph): Generator<EdgeRecord> {
  const { sources, targets, weights, nodeWeights } = graph;
  for (const [edge, weight] of weights.entries()) yield [sources[edge], targets[edge], weight];
  for (const [node, weight] of nodeWeights.entries()) if (weight !== 0) yield [node, node, weight];
}

/** The nodes that no record of `edgeRecords` names. */
export function loneNodes(network: Network): number[] {
  const isNamed = new Uint8Array(network.ids.length);
  for (const [source, target] of edgeRecords(network)) isNamed[source] = isNamed[target] = 1;
  return [...isNamed.keys()].filter((node) => !isNamed[node]);
}

export function hasWeights(graph: WeightedGraph): boolean {
  return !networkFigures(graph).countsEdges;
}

/** GraphML, GEXF and CX2 share these names. */
export function typeOf({ values }: NodeAttribute): 'long' | 'double' | 'string' {
  if (values.some((value) => typeof value === 'string')) return 'string';
  return values.every((value) => value === null || Number.isSafeInteger(value)) ? 'long' : 'double';
}
