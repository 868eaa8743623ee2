import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Cell, Table } from '../../../src-shared/reports/document';
import { measure, typeset } from './fonts';
import { INK, PAGE, PANEL, TEXT_WIDTH, TONES } from './style';

const FONT_SIZE = { least: 6.5, most: 8.5 };
/** In ems, like the other widths here. */
const PADDING = 0.55;
const BOLD_WIDENING = 1.05;
/** A longer cell wraps, and does not make the whole table's type smaller. */
const WIDEST_UNWRAPPED = 14;

/** A table of more columns than fit a page is set in parts, each led by the first column. */
export function layOutTable(table: Table): Content[] {
  const rows = table.groups.flat();
  const wanted = table.columns.map(({ title }, column) => {
    const words = title.split(' ').map(measure);
    const cells = rows.map((row) => measure(row[column]?.text ?? ''));
    return BOLD_WIDENING * [...words, ...cells].reduce((most, width) => Math.max(most, width), 1);
  });
  const parts = [[0]];
  for (let column = 1; column < wanted.length; column++) {
    const part = parts[parts.length - 1];
    const size = fittingFontSize([...part, column].map((index) => wanted[index]));
    if (size >= FONT_SIZE.least) part.push(column);
    else parts.push([0, column]);
  }
  return parts.map((part) => layOutPart(table, part, wanted));
}

function layOutPart({ columns, groups }: Table, part: number[], allWanted: number[]): Content {
  const wanted = part.map((column) => allWanted[column]);
  const fontSize = Math.min(FONT_SIZE.most, fittingFontSize(wanted));
  const widths = shareWidth(wanted, TEXT_WIDTH / fontSize - 2 * PADDING * part.length);
  // Text would otherwise crowd the figures on its left.
  const indentOf = (column: number): number => {
    const index = part.indexOf(column);
    const followsFigure = index > 0 && columns[part[index - 1]].isFigure;
    if (columns[column].isFigure || !followsFigure) return 0;
    return (fontSize * Math.max(0, widths[index] - wanted[index])) / 2;
  };
  const setCell = ({ text, tone }: Cell, column: number, isHead = false): TableCell => ({
    text: typeset(text),
    alignment: columns[column].isFigure ? 'right' : 'left',
    marginLeft: indentOf(column),
    bold: isHead || column === 0 || tone === 'bad' || tone === 'warn',
    color: isHead ? INK.muted : tone && TONES[tone].color,
    fillColor: isHead ? PANEL : undefined,
  });
  const head = part.map((column) => setCell({ text: columns[column].title }, column, true));
  const rows = groups.flat();
  const body = rows.map((row) =>
    part.map((column) => setCell(row[column] ?? { text: '' }, column)),
  );
  let line = 1;
  const groupEnds = new Set(groups.map(({ length }) => (line += length)));
  // pdfmake drops what does not fit of a row that it may not break.
  const areRowsShort = rows.every((row) =>
    part.every((column, index) => {
      const text = row[column]?.text ?? '';
      const lines = text.split('\n').length + measure(text) / widths[index];
      return lines * fontSize < PAGE.height / 4;
    }),
  );
  return {
    fontSize,
    lineHeight: 1.05,
    margin: [0, 4, 0, 12],
    table: {
      headerRows: 1,
      keepWithHeaderRows: areRowsShort ? Math.min(1, rows.length) : 0,
      dontBreakRows: areRowsShort,
      widths: widths.map((width) => width * fontSize),
      body: [head, ...body],
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (index) => (index === 0 ? 0 : 0.5),
      hLineColor: (index) => (groupEnds.has(index) ? INK.rule : INK.faintRule),
      paddingLeft: () => PADDING * fontSize,
      paddingRight: () => PADDING * fontSize,
      paddingTop: (index) => (index === 0 ? 4.5 : 3),
      paddingBottom: (index) => (index === 0 ? 4 : 2.5),
    },
  };
}

function fittingFontSize(wanted: number[]): number {
  const needed = wanted.map((width) => Math.min(width, WIDEST_UNWRAPPED) + 2 * PADDING);
  return TEXT_WIDTH / sum(needed);
}

/** Narrow columns get what they want and wide ones share the rest. What is left is spread evenly. */
function shareWidth(wanted: number[], room: number): number[] {
  let [left, limit] = [room, 0];
  for (const [index, width] of [...wanted].sort((a, b) => a - b).entries()) {
    limit = Math.min(width, left / (wanted.length - index));
    left -= limit;
  }
  return wanted.map((width) => Math.min(width, limit) + left / wanted.length);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
