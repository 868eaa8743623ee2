import type { Network, WeightedGraph } from '../../src-shared/network/network';
import { writerFor } from '../../src-shared/writers/registry';
import type { WriteSettings } from '../../src-shared/writers/types';

export function written(
  extension: string,
  graph: WeightedGraph,
  settings: WriteSettings,
  ids = Array.from(graph.nodeWeights, (_, node) => `node ${node}`),
): string {
  const network: Network = { ...graph, ids, labels: ids, attributes: [] };
  return `${[...writerFor(extension).write(network, settings, () => {})].join('\n')}\n`;
}
