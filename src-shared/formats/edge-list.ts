import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from './format';
import { splitCells, splitUnquoted } from './table/cells';
import {
  isCodeFence,
  isMarked,
  looksLikeMarkedName,
  withoutTrailingComment,
} from './table/comments';
import { reportSkippedLine } from './skipped-line';
import { EdgeTable } from './table/edge-table';
import { findNamedEndpoints } from './table/endpoint-names';
import { defaultLayout, sniffLayout, type TableLayout } from './table/layout';
import { readNumberedPairs } from './table/numbered-pairs';
import type { PlainRows } from './table/plain-rows';
import { RowAssembler } from './table/rows';
import { TableSample } from './table/sample';
import { forEachLine, type LineHandler, type LineShortcut } from './text/lines';
import { isWholeNumber } from './text/numbers';

const DOS_END_OF_FILE = '\x1a';
/** KONECT numbers each side of a two-mode network from 1. */
const KONECT_TWO_MODE = /^%\s*bip\s/;

export const edgeList: Format = {
  name: 'edge-list',
  aliases: ['edgelist', 'edges', 'csv', 'tsv', 'txt', 'snap', 'konect', 'ncol', 'xlsx'],
  recognises,
  read,
};

/** Only a header is a sure sign; other edge lists are what is left when no format fits. */
function recognises(head: TextHead): boolean {
  const { header } = defaultLayout(head);
  return header !== undefined && findNamedEndpoints(header.cells) !== undefined;
}

async function read({ head, chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const layout = sniffLayout(head, context.options);
  const { delimiter, header, firstDataLine } = layout;
  const table = new EdgeTable(new TableSample(header?.cells, layout.body), layout, context);
  if (header && !findNamedEndpoints(header.cells) && context.options.source === undefined) {
    const example = (): string => header.cells.join(', ');
    context.notices.add('guessed-header', `Line ${header.line} was read as a header.`, example);
  }
  if (layout.hasRowNames) {
    const message = 'The header is one cell short, so the first column was read as names of rows.';
    context.notices.add('row-names', message);
  }

  const isTwoMode = KONECT_TWO_MODE.test(head.text);
  if (isTwoMode) {
    const message = 'The first line says "bip", so the two columns were read as different nodes.';
    context.notices.add('guessed-endpoints', message);
  }

  const rows = new RowAssembler(delimiter);
  const hasNumberedPairs =
    table.holdsBarePairs && layout.width === 2 && layout.body.every(([id]) => isWholeNumber(id));
  let plainRows: PlainRows | undefined;
  const shortcut: LineShortcut = (text, cursor) => {
    if (cursor.linesRead + 1 < firstDataLine || rows.isInsideQuotes) return;
    if (hasNumberedPairs) return readNumberedPairs(text, cursor, delimiter, context.builder);
    plainRows ??= table.plainRows(layout.width, delimiter);
    plainRows?.read(text, cursor);
  };
  const readLine: LineHandler = (line, number) => {
    if (number < firstDataLine) {
      if (number !== header?.line && line.trim() !== '') reportSkippedLine(context, number, line);
      return;
    }
    if (isMarked(line) && !rows.isInsideQuotes) {
      if (!isRowOfMarkedName(line, layout)) return reportSkippedLine(context, number, line);
      const message = 'Rows that start with # or % were read as edges, not as comments.';
      context.notices.add('comment-like-names', message, () => `line ${number}: ${line}`);
    }
    if (line === DOS_END_OF_FILE) return;
    const cells = rows.add(withoutTrailingComment(line, delimiter), number);
    if (cells?.length === 1) readUnsplitRow(cells[0], rows.line, table, layout, context);
    else if (cells) table.addRow(isTwoMode ? withSides(cells) : cells, rows.line);
  };
  await forEachLine(chunks, readLine, isTwoMode ? undefined : shortcut);
  rows.finish();
  return table.finish();
}

function withSides(cells: string[]): string[] {
  return cells.map((cell, column) =>
    column < 2 && cell ? `${['left', 'right'][column]} ${cell}` : cell,
  );
}

/** A line with no delimiter is a lone node, unless it was typed with spaces in place of tabs. */
function readUnsplitRow(
  text: string,
  line: number,
  table: EdgeTable,
  { delimiter, width, hasSpacedNames }: TableLayout,
  context: ReadContext,
): void {
  if (isCodeFence(text)) return reportSkippedLine(context, line, text);
  const words = splitUnquoted(text, ' ');
  if (delimiter !== '\t' || hasSpacedNames || words.length !== width) {
    return table.addRow([text], line);
  }
  const message = 'Rows with spaces in place of tabs were split at the spaces.';
  context.notices.add('mixed-delimiters', message, () => `line ${line}: ${text}`);
  table.addRow(words, line);
}

function isRowOfMarkedName(line: string, layout: TableLayout): boolean {
  if (!layout.readsMarkedRows || !looksLikeMarkedName(line)) return false;
  return splitCells(line, layout.delimiter)?.length === layout.width;
}
