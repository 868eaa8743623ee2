import { isWholeNumber } from '../text/numbers';
import type { ReadOptions } from '../types';
import { weightRank } from '../weight-names';
import { findNamedEndpoints, isWordForNode } from './endpoint-names';
import { isNumeric } from './number-style';
import { share } from './tally';

const MISSING_VALUE = /^(|-|\?|na|n\/a|#n\/a|nan|null|none|[-+]?inf(inity)?)$/i;

/** True if the row has a column that the options ask for, or names an edge's two ends. */
export function namesColumns(cells: string[], body: string[][], options: ReadOptions): boolean {
  const requested = [options.source, options.target, options.weight].flatMap((name) =>
    name === undefined || isWholeNumber(name) ? [] : [name.trim().toLowerCase()],
  );
  if (cells.some((cell) => requested.includes(cell.toLowerCase()))) return true;
  const ends = findNamedEndpoints(cells);
  if (ends === undefined) return false;
  if (cells.some((cell) => weightRank(cell) < Infinity)) return true;
  // node1 and node2 may well be nodes.
  return !cells.some(isNumeric) && !recursIn(body, cells, ends);
}

/** True if the row has text where the rows below have numbers. */
export function differsFromBody(cells: string[], body: string[][]): boolean {
  if (cells.some(isNumeric) || recursIn(body, cells, [0, 1])) return false;
  // With no rows to differ from, the words alone must tell.
  if (body.length === 0) return cells.some((cell) => cell.length > 2 && isColumnName(cell));
  return cells.some(
    (cell, column) =>
      !MISSING_VALUE.test(cell) &&
      (share(body, (row) => isNumeric(row[column] ?? '')) > 0.9 ||
        (column >= 2 && weightRank(cell) === 0)),
  );
}

function isColumnName(cell: string): boolean {
  return weightRank(cell) < Infinity || isWordForNode(cell);
}

/** True if a name in the given columns of `cells` is also a node in another row. */
export function recursIn(body: string[][], cells: string[], columns: number[]): boolean {
  const names = columns.map((column) => cells[column]).filter(Boolean);
  return body.some(
    (row) => !isSameRow(row, cells) && columns.some((column) => names.includes(row[column])),
  );
}

export function isSameRow(a: string[], b: string[]): boolean {
  return a[0] === b[0] && a.length === b.length && a.every((cell, column) => cell === b[column]);
}
