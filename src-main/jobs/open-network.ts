import type { NetworkFigures } from '../../src-shared/api/networks';
import type { Notice, ReadProgress, TablePreview } from '../../src-shared/formats/types';
import type { Monitor } from '../../src-shared/monitor';
import type { Network } from '../../src-shared/network/network';
import { networkFigures } from '../../src-shared/network/statistics';
import { openSource } from '../files/file-source';
import { type LoadedNetwork, loadNetwork, loadSource } from '../files/load-network';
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
  table?: TablePreview;
}

/** What the history needs to store a network. */
export interface KeptContent {
  content: NetworkContent;
  checksum?: string;
}

export async function openNetwork(
  source: JobSource,
  monitor?: Monitor<ReadProgress>,
): Promise<OpenNetwork> {
  if ('network' in source) return summarize(source);
  if ('content' in source) return summarize({ network: decodeNetwork(source.content) });
  if ('location' in source)
    return summarize(await loadNetwork(source.location, source.options, monitor));
  const file = 'path' in source ? await openSource(source.path, source.name) : source;
  return summarize(await loadSource(file, source.options, monitor));
}

export function keepContent({ network, summary, checksum }: OpenNetwork): KeptContent {
  return { content: encodeNetwork(network, summary.weighted), checksum };
}

function summarize(read: Partial<LoadedNetwork> & { network: Network }): OpenNetwork {
  const { network, format, defaultK, notices = [] } = read;
  const summary = { format, ...networkFigures(network, read.weighted), notices, defaultK };
  return { network, summary, checksum: read.checksum, table: read.table };
}
