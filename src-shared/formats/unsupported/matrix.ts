import type { TextHead } from '../format';
import { findNamedEndpoints } from '../table/endpoint-names';
import type { TableLayout } from '../table/layout';
import { isNumeric } from '../table/number-style';

/** No edge list has this many columns of nothing but numbers and no header. */
const WIDE = 20;

export function isMatrix({ header, body }: TableLayout, head: TextHead): boolean {
  const [first, ...rest] = header ? [header.cells, ...body] : body;
  if (first === undefined || first.length < 3) return false;
  if (isLabelled(first, rest)) return true;
  if (header && findNamedEndpoints(header.cells)) return false;
  if (!body.every((cells) => cells.length === first.length && cells.every(isNumeric))) return false;
  if (first.length >= WIDE) return !header || body.length <= first.length;
  return head.hasAllLines && body.length === first.length && isUnlikeEdges(body);
}

/** Row labels that repeat the column labels, or a blank corner over labelled rows of numbers. */
function isLabelled(top: string[], rows: string[][]): boolean {
  const isEntry = (cell: string): boolean => /^(|-|x|na)$/i.test(cell) || isNumeric(cell);
  if (rows.length < 2 || !rows.every((cells) => cells.slice(1).every(isEntry))) return false;
  const labels = top.length < rows[0].length ? top : top.slice(1);
  const repeatsLabels = rows.every((cells, row) => cells[0] === labels[row]);
  if (repeatsLabels && (!isNumeric(top[0]) || rows.length > 3)) return true;
  const hasNames = rows.every((cells) => cells[0] !== '' && !isNumeric(cells[0]));
  return top[0] === '' && hasNames && !findNamedEndpoints(top);
}

/** Three edges with weights are a square of numbers too. */
function isUnlikeEdges(square: string[][]): boolean {
  const isSymmetric = square.every((cells, i) => cells.every((cell, j) => cell === square[j][i]));
  const hasZeroDiagonal = square.every((cells, i) => Number(cells[i]) === 0);
  const isBinary = square.flat().every((cell) => cell === '0' || cell === '1');
  return square.length > 4 || isSymmetric || hasZeroDiagonal || isBinary;
}
