import type { WeightedGraph } from '../network/network';

/** SHA-256 of n, k and the lower triangle of the weights, as little-endian doubles. */
export async function hashProblem(graph: WeightedGraph, k: number): Promise<string> {
  const { nodeWeights, sources, targets, weights } = graph;
  const n = nodeWeights.length;
  const bytes = new DataView(new ArrayBuffer(8 * (2 + (n * (n + 1)) / 2)));
  // Adding 0 turns −0 into 0.
  const write = (place: number, value: number): void =>
    bytes.setFloat64(8 * place, value + 0, true);
  const placeOf = (i: number, j: number): number =>
    i < j ? placeOf(j, i) : 2 + (i * (i + 1)) / 2 + j;
  write(0, n);
  write(1, k);
  nodeWeights.forEach((weight, node) => write(placeOf(node, node), weight));
  weights.forEach((weight, edge) => write(placeOf(sources[edge], targets[edge]), weight));
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
