import type { Network, WeightedGraph } from '../../src-shared/network/network';
import { toChunks } from '../../src-shared/writers/chunks';
import { writerFor } from '../../src-shared/writers/registry';
import type { WriteSettings } from '../../src-shared/writers/types';

export function written(
  extension: string,
  graph: WeightedGraph,
  settings: WriteSettings,
  ids = Array.from(graph.nodeWeights, (_, node) => `node ${node}`),
): string {
  const network: Network = { ...graph, ids, labels: ids, attributes: [] };
  return writeFile(extension, network, settings).bytes.toString();
}

export function writeFile(name: string, network: Network, settings: WriteSettings = {}) {
  const warnings: string[] = [];
  const pieces = writerFor(name).write(network, settings, (warning) => warnings.push(warning));
  return { bytes: Buffer.concat([...toChunks(pieces)]), warnings };
}
