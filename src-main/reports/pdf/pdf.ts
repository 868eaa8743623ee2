import type { ReportDocument } from '../../../src-shared/reports/document';

export async function renderPdf(document: ReportDocument): Promise<Uint8Array> {
  // pdfmake and its fonts are slow to load, and nothing else should wait for that.
  const { typesetDocument } = await import('./typeset-document');
  return typesetDocument(document);
}
