import type { TextHead } from '../format';
import { isWholeNumber } from '../text/numbers';
import type { ReadOptions } from '../types';
import { countFilled, type Delimiter, splitCells } from './cells';
import {
  isCodeFence,
  isMarked,
  looksLikeMarkedName,
  withoutMark,
  withoutTrailingComment,
} from './comments';
import { declaredDelimiter, guessDelimiter } from './delimiter';
import { differsFromBody, namesColumns } from './header';
import { isNumeric } from './number-style';
import { type Row, RowAssembler } from './rows';
import { mostCommon } from './tally';

const MAX_TITLE_ROWS = 10;
const MAX_SAMPLE_ROWS = 300;

/** What the start of a delimited text shows about all of it. */
export interface TableLayout {
  delimiter: Delimiter;
  header?: Row;
  /** The lines above this one are titles, comments or the header. */
  firstDataLine: number;
  /** The usual number of cells in a row. */
  width: number;
  /** True if a marked line that has the shape of a row is one. */
  readsMarkedRows: boolean;
  /** True if some cell of the first rows has a space in it. */
  hasSpacedNames: boolean;
  /** The first rows of data. */
  body: string[][];
}

const layoutsWithoutOptions = new WeakMap<TextHead, TableLayout>();

/** For recognition, where several formats ask about the same head. */
export function defaultLayout(head: TextHead): TableLayout {
  const layout = layoutsWithoutOptions.get(head) ?? sniffLayout(head, {});
  layoutsWithoutOptions.set(head, layout);
  return layout;
}

export function sniffLayout(head: TextHead, options: ReadOptions): TableLayout {
  const { lines } = head;
  const declared = declaredDelimiter(lines[0]);
  const filled = lines.filter((line) => line.trim() !== '');
  const unmarked = filled.filter((line) => !isMarked(line));
  const telling = unmarked.length > 0 ? unmarked : filled.filter(looksLikeMarkedName);
  const delimiter = head.delimiter ?? declared ?? guessDelimiter(telling.slice(0, MAX_SAMPLE_ROWS));
  const hasMarkedNames = telling.some((line) => {
    const target = splitCells(line, delimiter)?.[1] ?? '';
    return looksLikeMarkedName(target);
  });

  const rows = sampleRows(lines, delimiter, hasMarkedNames).slice(declared ? 1 : 0);
  const width = mostCommon(rows.map(({ cells }) => cells.length).filter((length) => length > 1));
  const table = rows.slice(countTitleRows(rows, width, options));
  const header = findHeader(table, lines, delimiter, options);
  const data = header === table[0] ? table.slice(1) : table;
  const body = data.map(({ cells }) => cells);
  const hasNumberedNodes = body.length > 0 && body.every((cells) => isWholeNumber(cells[0]));
  return {
    delimiter,
    header: header && withRowNameColumn(header, body, lines),
    firstDataLine: header ? header.line + 1 : (table.at(0)?.line ?? 1),
    width,
    readsMarkedRows: hasMarkedNames || (delimiter !== ' ' && !hasNumberedNodes),
    hasSpacedNames: body.some(
      (cells) => cells.length > 1 && cells.some((cell) => cell.includes(' ')),
    ),
    body,
  };
}

function sampleRows(lines: string[], delimiter: Delimiter, hasMarkedNames: boolean): Row[] {
  const assembler = new RowAssembler(delimiter);
  const rows: Row[] = [];
  for (const [index, line] of lines.entries()) {
    const isComment =
      isCodeFence(line) || (isMarked(line) && !(hasMarkedNames && looksLikeMarkedName(line)));
    if (isComment && !assembler.isInsideQuotes) continue;
    const cells = assembler.add(withoutTrailingComment(line, delimiter), index + 1);
    if (cells && countFilled(cells) > 0) rows.push({ cells, line: assembler.line });
    if (rows.length === MAX_SAMPLE_ROWS) break;
  }
  return rows;
}

function countTitleRows(rows: Row[], width: number, options: ReadOptions): number {
  const table = rows.map(({ cells }) => cells);
  const isTitle = (cells: string[]): boolean =>
    countFilled(cells) < 2 || (cells.length !== width && !cells.slice(0, 2).every(isNumeric));
  for (let index = 0; index < Math.min(table.length, MAX_TITLE_ROWS); index++) {
    const [cells, ...body] = table.slice(index);
    const mayBeHeader = countFilled(cells) > 1 && cells.length <= width + 1;
    if (mayBeHeader && namesColumns(cells, body, options)) return index;
    if (isTitle(cells) || groupsColumns(cells, body, options)) continue;
    if (differsFromBody(cells, body)) return index;
    // With no header below it, a single word is a lone node and a short row is a broken one.
    const isProse = (row: string[]): boolean =>
      countFilled(row) === 1 ? isCaption(row, [cells, ...body]) : row.length > width + 1;
    const firstRecord = table.slice(0, index).findIndex((row) => !isProse(row));
    return firstRecord < 0 ? index : firstRecord;
  }
  return 0;
}

/** The upper row of a header of two rows, whose merged cells leave blanks. */
function groupsColumns(
  cells: string[],
  [next, ...body]: string[][],
  options: ReadOptions,
): boolean {
  return next !== undefined && cells.includes('') && namesColumns(next, body, options);
}

/** Tells a title from a lone node. A spreadsheet pads both to the table's width. */
function isCaption(row: string[], body: string[][]): boolean {
  if (differsFromBody(row, body)) return true;
  const hasSpace = (cell: string): boolean => cell.includes(' ');
  return row.some(hasSpace) && (row.length === 1 || !body.some((cells) => cells.some(hasSpace)));
}

function findHeader(
  table: Row[],
  lines: string[],
  delimiter: Delimiter,
  options: ReadOptions,
): Row | undefined {
  if (table.length === 0) return undefined;
  const [first, ...body] = table.map(({ cells }) => cells);
  if (namesColumns(first, body, options) || differsFromBody(first, body)) return table[0];
  // SNAP and STRING put the header in the last comment.
  const above = lines.slice(0, table[0].line - 1).findLastIndex((line) => line.trim() !== '');
  if (above < 0 || !isMarked(lines[above])) return undefined;
  const cells = splitCells(withoutMark(lines[above]), delimiter);
  const isHeader = cells?.length === first.length && namesColumns(cells, body, options);
  return cells && isHeader ? { cells, line: above + 1 } : undefined;
}

/** R's `write.table` quotes its header and leaves out the cell above the row names. */
function withRowNameColumn(header: Row, body: string[][], lines: string[]): Row {
  const isOneShort = body.length > 0 && body.every((row) => row.length === header.cells.length + 1);
  const isQuoted = lines[header.line - 1].startsWith('"') && lines[header.line]?.startsWith('"');
  const hasRowNames = body.every((row) => isWholeNumber(row[0]));
  const isNumbered = body.length > 3 && body.every((row, index) => row[0] === String(index + 1));
  const addsColumn = isOneShort && hasRowNames && (isQuoted || isNumbered);
  return addsColumn ? { ...header, cells: ['', ...header.cells] } : header;
}
