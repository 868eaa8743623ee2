import { printable } from './printable';

/** Lines of left-aligned columns. */
export function formatTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    column === widths.length - 1 ? cell : cell.padEnd(widths[column] + 2);
  return cells.map((row) => row.map(pad).join('')).join('\n');
}
