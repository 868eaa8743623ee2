import { share } from '../table/tally';
import { countTitles, isEntry } from './shape';

export interface Arrangement {
  /** Puts the row labels first, and leaves out other columns of text. */
  arrange: (cells: string[], row: number) => string[];
  leftOut: string[];
}

/** For a square matrix whose row labels are not first, or that has notes beside its entries. */
export function findArrangement(rows: string[][]): Arrangement {
  const titles = countTitles(rows);
  const [first = [], ...body] = rows.slice(titles);
  // A sheet leaves out a blank corner at the end of its first row.
  const top = body.at(0)?.length === first.length + 1 ? [...first, ''] : first;
  const holdsText = top.map((_, column) => {
    const filled = body.map((cells) => cells[column]).filter(Boolean);
    return share(filled, (cell) => !isEntry(cell)) > 0.9;
  });
  const columns = top.map((_, column) => column);
  const entries = columns.filter((column) => !holdsText[column] && top[column] !== '');
  const names = new Set(entries.map((column) => top[column]));
  const texts = columns.filter((column) => holdsText[column]);
  const label = texts.find((column) => share(body, (cells) => names.has(cells[column])) > 0.9);
  const isTidy = texts.length === 1 && texts[0] < entries[0];
  if (label === undefined || isTidy || entries.length < 2 || body[0].length !== top.length) {
    return { arrange: (cells) => cells, leftOut: [] };
  }
  const kept = [label, ...entries];
  return {
    arrange: (cells, row) =>
      row < titles ? cells : kept.flatMap((column) => cells.at(column) ?? []),
    leftOut: texts.filter((column) => column !== label).map((column) => top[column]),
  };
}
