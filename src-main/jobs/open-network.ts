import type { NetworkFigures, Provenance } from '../../src-shared/api/networks';
import type {
  Notice,
  ReadProgress,
  SheetChoice,
  TablePreview,
} from '../../src-shared/formats/types';
import type { Monitor } from '../../src-shared/monitor';
import type { Network } from '../../src-shared/network/network';
import { networkFigures } from '../../src-shared/network/statistics';
import { openSource } from '../files/file-source';
import { type LoadedNetwork, loadNetwork, loadSource, withNodeTable } from '../files/load-network';
import { decodeNetwork, encodeNetwork, type NetworkContent } from '../store/content';
import type { JobSource } from './job';

/** What the caller learns about a job's network, which itself stays in the worker. */
export interface NetworkSummary extends NetworkFigures {
  /** Absent for a network that was not read from anywhere. */
  format?: string;
  notices: Notice[];
  defaultK?: number;
}

export interface OpenNetwork {
  network: Network;
  summary: NetworkSummary;
  /** SHA-256 of the file as it is stored. Absent where there was no file. */
  checksum?: string;
  nodeTable?: Provenance['nodeTable'];
  table?: TablePreview;
  sheets?: SheetChoice;
}

/** What the history needs to store a network. */
export interface KeptContent {
  content: NetworkContent;
  checksum?: string;
  nodeTable?: Provenance['nodeTable'];
}

export async function openNetwork(
  source: JobSource,
  monitor?: Monitor<ReadProgress>,
): Promise<OpenNetwork> {
  if ('network' in source) return summarize(source);
  if ('content' in source) return summarize({ network: decodeNetwork(source.content) });
  const { options } = source;
  if ('chunks' in source) return summarize(await loadSource(source, options, monitor));
  const load = async (): Promise<LoadedNetwork> =>
    'location' in source
      ? loadNetwork(source.location, options, monitor)
      : loadSource(await openSource(source.path, source.name), options, monitor);
  return summarize(await withNodeTable(load, source.nodeTable, options));
}

export function keepContent({ network, summary, checksum, nodeTable }: OpenNetwork): KeptContent {
  return { content: encodeNetwork(network, summary.weighted), checksum, nodeTable };
}

function summarize(read: Partial<LoadedNetwork> & { network: Network }): OpenNetwork {
  const { network, format, defaultK, notices = [] } = read;
  const summary = { format, ...networkFigures(network, read.weighted), notices, defaultK };
  return {
    network,
    summary,
    checksum: read.checksum,
    nodeTable: read.nodeTable,
    table: read.table,
    sheets: read.sheets,
  };
}
