import { shortFigure } from '../wording/figures';
import { formatNumber } from '../wording/numbers';
import type { Cell, Sheet } from '../writers/tables/sheet';
import type { Block } from './document';

export interface Field<Row> {
  title: string;
  of: (row: Row) => Cell | undefined;
  /** How a page writes a number. A sheet keeps all its digits. */
  format?: (value: number) => string;
  /** Left off the page, which has less room. */
  isSheetOnly?: boolean;
}

/** One table, for a sheet as well as for a page. */
export interface DataTable extends Sheet {
  rows: Cell[][];
  fields: Omit<Field<never>, 'of'>[];
}

const MOST_ROWS_ON_PAGE = 500;
const LONGEST_CELL = 200;

export function tabulate<Row>(name: string, rows: Row[], fields: Field<Row>[]): DataTable {
  return {
    name,
    fields,
    header: fields.map(({ title }) => title),
    rows: rows.map((row) => fields.map(({ of }) => of(row) ?? null)),
  };
}

/** A table on the page, without its empty columns. */
export function tableBlocks({ name, fields, rows }: DataTable): Block[] {
  if (rows.length === 0) return [];
  const shown = fields
    .map((field, index) => ({ ...field, index }))
    .filter(({ isSheetOnly, index }) => !isSheetOnly && rows.some((row) => row[index] !== null));
  const columns = shown.map(({ title, index }) => ({
    title,
    isFigure: rows.every((row) => typeof row[index] !== 'string'),
  }));
  const cells = rows
    .slice(0, MOST_ROWS_ON_PAGE)
    .map((row) => shown.map(({ index, format }) => ({ text: write(row[index], format) })));
  const table: Block = { type: 'table', label: name, columns, groups: [cells] };
  if (cells.length === rows.length) return [table];
  const text = `These are the first ${cells.length} of ${formatNumber(rows.length)} rows. The Excel report has them all.`;
  return [table, { type: 'paragraph', text }];
}

function write(cell: Cell, format = shortFigure): string {
  if (typeof cell === 'number') return format(cell);
  const letters = [...(cell ?? '')];
  return letters.slice(0, LONGEST_CELL).join('') + (letters.length > LONGEST_CELL ? '…' : '');
}

/** A heading with what follows it, or nothing if nothing follows. */
export function section(text: string, ...blocks: Block[]): Block[] {
  return blocks.length > 0 ? [{ type: 'heading', text }, ...blocks] : [];
}

export function paragraphs(...texts: (string | undefined | false)[]): Block[] {
  return texts.flatMap((text) => (text ? [{ type: 'paragraph', text }] : []));
}
