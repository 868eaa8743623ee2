import type { ExportedFile, ExportFormat } from '../../../src-shared/api/exports';
import type { ExportedReport, ReportFormat } from '../../../src-shared/api/reports';
import { InputError } from '../../../src-shared/errors';
import type { IndexedNetwork } from '../../../src-shared/network/indexed-network';
import type { ReportSource } from '../../../src-shared/reports/report';
import { toChunks } from '../../../src-shared/writers/chunks';
import { type Membership, withMembership } from '../../../src-shared/writers/membership';
import { writerFor } from '../../../src-shared/writers/registry';

/** The file crosses to the page as one string. */
const MAX_MEGABYTES = 200;

export function exportFile(
  { network }: IndexedNetwork,
  format: ExportFormat,
  membership?: Membership,
): ExportedFile {
  const warnings: string[] = [];
  const part = membership ? withMembership(network, membership) : network;
  const pieces = writerFor(`.${format}`).write(part, {}, (warning) => warnings.push(warning));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const chunk of toChunks(pieces)) {
    size += chunk.length;
    if (size > MAX_MEGABYTES * 1e6) {
      throw new InputError(
        `The app saves files of up to ${MAX_MEGABYTES} MB. Write this one with "densek convert".`,
      );
    }
    chunks.push(chunk);
  }
  return { base64: Buffer.concat(chunks).toString('base64'), warnings };
}

export async function exportReport(
  indexed: IndexedNetwork,
  source: ReportSource,
  format: ReportFormat,
): Promise<ExportedReport> {
  const { renderReport } = await import('../../reports/render');
  const { title, content } = await renderReport(indexed, source, format);
  return { name: title, base64: content.toString('base64') };
}
