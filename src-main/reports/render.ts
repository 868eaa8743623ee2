import type { ExportedReport, ReportFormat } from '../../src-shared/api/reports';
import type { IndexedNetwork } from '../../src-shared/network/indexed-network';
import { composeReport } from '../../src-shared/reports/compose';
import type { Report, ReportSource } from '../../src-shared/reports/report';
import { toChunks } from '../../src-shared/writers/chunks';
import { csvLines } from '../../src-shared/writers/tables/csv';
import { xlsxChunks } from '../../src-shared/writers/tables/xlsx';
import { renderHtml } from './html';

export async function renderReport({ document, tables, data }: Report, format: ReportFormat): Promise<Buffer> {
  switch (format) {
    case 'html':
      return Buffer.from(renderHtml(document));
    case 'pdf': {
      // Its library and fonts are slow to load.
      const { renderPdf } = await import('./pdf/render-pdf');
      return Buffer.from(await renderPdf(document));
    }
    case 'xlsx':
      return Buffer.concat([...xlsxChunks(tables.filter(({ rows }) => rows.length > 0))]);
    case 'csv':
      return Buffer.concat([...toChunks(csvLines(tables[0]))]);
    case 'json':
      return Buffer.from(`${JSON.stringify(data, null, 2)}\n`);
  }
}

export async function exportReport(indexed: IndexedNetwork, source: ReportSource, format: ReportFormat): Promise<ExportedReport> {
  const report = composeReport(source, indexed);
  const content = await renderReport(report, format);
  return { name: report.document.title, base64: content.toString('base64') };
}
