import { readNetwork } from '../../src-shared/formats/read';
import type { Notice, ReadResult } from '../../src-shared/formats/types';
import type { Network } from '../../src-shared/network/network';
import { edgeCount, nodeCount, totalWeight } from '../../src-shared/network/statistics';
import { loadNetwork } from '../files/load-network';
import type { JobSource } from './job';

/** What the caller learns about a job's network, which itself stays in the worker. */
export interface NetworkSummary {
  /** Absent for a network that was not read from anywhere. */
  format?: string;
  nodes: number;
  edges: number;
  totalWeight: number;
  weighted: boolean;
  /** True if the value of every set is its number of edges. */
  countsEdges: boolean;
  notices: Notice[];
  defaultK?: number;
}

export interface OpenNetwork {
  network: Network;
  summary: NetworkSummary;
}

export async function openNetwork(source: JobSource): Promise<OpenNetwork> {
  if ('network' in source) return summarize(source);
  if ('location' in source) return summarize(await loadNetwork(source.location, source.options));
  return summarize(await readNetwork(source, source.options));
}

function summarize(read: Partial<ReadResult> & { network: Network }): OpenNetwork {
  const { network, format, defaultK, notices = [] } = read;
  const countsEdges =
    network.weights.every((weight) => weight === 1) &&
    network.nodeWeights.every((weight) => weight === 0);
  const summary: NetworkSummary = {
    format,
    nodes: nodeCount(network),
    edges: edgeCount(network),
    totalWeight: totalWeight(network),
    weighted: read.weighted ?? !countsEdges,
    countsEdges,
    notices,
    defaultK,
  };
  return { network, summary };
}
