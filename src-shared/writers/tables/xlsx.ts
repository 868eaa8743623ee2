import { Zip, ZipDeflate } from 'fflate';
import { toChunks } from '../chunks';
import { escapeXml, XML_DECLARATION } from '../xml';
import type { Sheet } from './sheet';
import { SPREADSHEET_NAMESPACE, STYLES, worksheetLines } from './worksheet';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

interface Part {
  path: string;
  type: string;
}

/** The bytes of a workbook, made on demand. */
export function* xlsxChunks(sheets: Sheet[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const [path, lines] of filesOf(sheets)) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    for (const chunk of toChunks(lines)) {
      file.push(chunk);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

function* filesOf(sheets: Sheet[]): Generator<[path: string, lines: Iterable<string>]> {
  const parts: Part[] = [
    ...sheets.map((_, index) => ({ path: `worksheets/sheet${index + 1}.xml`, type: 'worksheet' })),
    { path: 'styles.xml', type: 'styles' },
  ];
  yield ['[Content_Types].xml', contentTypes(parts)];
  yield ['_rels/.rels', relationships([{ path: 'xl/workbook.xml', type: 'officeDocument' }])];
  yield ['xl/workbook.xml', workbook(sheets)];
  yield ['xl/_rels/workbook.xml.rels', relationships(parts)];
  yield ['xl/styles.xml', [XML_DECLARATION, STYLES]];
  for (const [index, sheet] of sheets.entries()) {
    yield [`xl/${parts[index].path}`, worksheetLines(sheet)];
  }
}

function contentTypes(parts: Part[]): string[] {
  return [
    XML_DECLARATION,
    `<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...[{ path: 'workbook.xml', type: 'sheet.main' }, ...parts].map(
      ({ path, type }) =>
        `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`,
    ),
    '</Types>',
  ];
}

function relationships(parts: Part[]): string[] {
  return [
    XML_DECLARATION,
    `<Relationships xmlns="${PACKAGE}/relationships">`,
    ...parts.map(
      ({ path, type }, index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
    ),
    '</Relationships>',
  ];
}

function workbook(sheets: Sheet[]): string[] {
  return [
    XML_DECLARATION,
    `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`,
    '<bookViews><workbookView/></bookViews><sheets>',
    ...sheets.map(
      ({ name }, index) =>
        `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
    ),
    '</sheets></workbook>',
  ];
}
