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
import { lacksRowNameCell } from './row-names';
import { type Row, RowAssembler } from './rows';
import { mostCommon } from './tally';
import { countTitleRows } from './titles';

const MAX_SAMPLE_ROWS = 300;

/** What the start of a delimited text shows about all of it. */
export interface TableLayout {
  delimiter: Delimiter;
  header?: Row;
  /** True if the header was one cell short, and has been given one above the rows' names. */
  hasRowNames: boolean;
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
  const hasRowNames = header !== undefined && lacksRowNameCell(header, body, lines);
  return {
    delimiter,
    header: hasRowNames ? { ...header, cells: ['', ...header.cells] } : header,
    hasRowNames,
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
