import { basename } from 'node:path';
import type { Provenance } from '../../src-shared/api/networks';
import type { ReadOptions } from '../../src-shared/formats/types';
import { isBuiltIn } from '../files/built-ins';
import type { NewNetwork } from '../store/networks';
import type { KeptContent, NetworkSummary } from './open-network';

export interface ReadNetwork {
  location: string;
  options: ReadOptions;
  summary: NetworkSummary;
  kept: KeptContent;
}

/** What a job read from a location, as the history takes it. */
export function toNewNetwork({ location, options, summary, kept }: ReadNetwork): NewNetwork {
  const { format, notices, defaultK } = summary;
  const { content, checksum, nodeTable } = kept;
  const name = location === '-' ? 'standard input' : basename(location);
  const provenance: Provenance = {
    type: isBuiltIn(location) ? 'example' : 'file',
    source: name,
    format,
    checksum,
    options,
    nodeTable,
    notices,
  };
  return { name, provenance, defaultK, content };
}
