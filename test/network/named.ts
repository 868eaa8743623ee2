import { IndexedNetwork } from '../../src-shared/network/indexed-network';
import type { Network, WeightedGraph } from '../../src-shared/network/network';

/** Node i gets the id `n<i>`, the label `Node <i>` and the attribute `rank` = i. */
export function named(graph: WeightedGraph): IndexedNetwork {
  const ranks = [...graph.nodeWeights.keys()];
  return new IndexedNetwork({
    ...graph,
    ids: ranks.map((node) => `n${node}`),
    labels: ranks.map((node) => `Node ${node}`),
    attributes: [{ name: 'rank', values: ranks }],
  });
}

export const pairName = (a: string, b: string) => [a, b].sort().join(' ');

export function edgesByName({ ids, sources, targets, weights }: Network) {
  return new Map(
    [...weights].map((weight, e) => [pairName(ids[sources[e]], ids[targets[e]]), weight]),
  );
}
