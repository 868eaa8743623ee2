import { InputError } from '../../errors';
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from '../../formats/xlsx/limits';
import { looksLikeFormula } from '../../formula-guard';
import { shorten } from '../../network/notices';
import { escapeXml, FORBIDDEN_IN_XML, XML_DECLARATION } from '../xml';
import type { Cell, Sheet } from './sheet';

export const SPREADSHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

const MIN_COLUMN_WIDTH = 14;

/** Places in the `cellXfs` of `STYLES`. Guarded text stays text even when the cell is edited. */
const STYLE = { plain: 0, heading: 1, guarded: 2 };

export const STYLES = `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/><xf numFmtId="0" fontId="0" xfId="0" quotePrefix="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

export function* worksheetLines({ header, rows }: Sheet): Generator<string> {
  if (header.length > MAX_COLUMNS) refuse(`a sheet holds at most ${MAX_COLUMNS} columns`);
  yield XML_DECLARATION;
  yield `<worksheet xmlns="${SPREADSHEET_NAMESPACE}">`;
  yield '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  yield `<cols>${header.map(columnXml).join('')}</cols><sheetData>`;
  yield rowXml(header, 1);
  let number = 1;
  for (const row of rows) {
    if (++number > MAX_ROWS) refuse(`a sheet holds at most ${MAX_ROWS} rows`);
    yield rowXml(row, number);
  }
  yield '</sheetData></worksheet>';
}

function columnXml(name: string, column: number): string {
  const width = Math.min(Math.max(MIN_COLUMN_WIDTH, name.length + 2), 4 * MIN_COLUMN_WIDTH);
  return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1"/>`;
}

function rowXml(cells: Cell[], row: number): string {
  return `<row r="${row}">${cells.map((cell, column) => cellXml(cell, column, row)).join('')}</row>`;
}

function cellXml(cell: Cell, column: number, row: number): string {
  if (cell === null) return '';
  const place = `${columnName(column)}${row}`;
  if (Number.isFinite(cell)) return `<c r="${place}"><v>${cell}</v></c>`;
  const text = String(cell);
  if (text.length > MAX_CELL_LENGTH) refuse(`"${shorten(text)}" is too long for a cell`);
  const bodyStyle = looksLikeFormula(text) ? STYLE.guarded : STYLE.plain;
  const style = row === 1 ? STYLE.heading : bodyStyle;
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
}

function columnName(column: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** A workbook spells what XML forbids as `_x0007_`, so text that looks like that is escaped too. */
function escapeText(text: string): string {
  const spell = (char: string): string =>
    `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return escapeXml(text.replace(/_(?=x[\da-fA-F]{4})/g, spell).replace(FORBIDDEN_IN_XML, spell));
}

function refuse(cause: string): never {
  throw new InputError(`This does not fit into a workbook: ${cause}. Write CSV instead.`);
}
