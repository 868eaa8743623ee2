import { isWholeNumber } from '../text/numbers';
import { isNumeric } from './number-style';
import type { Row } from './rows';

/** In so many rows, an edge list all but always repeats a source. */
const TELLING_ROWS = 10;

/** R's `write.table` leaves out the cell above the row names, and so does pandas between spaces. */
export function lacksRowNameCell(header: Row, body: string[][], lines: string[]): boolean {
  if (body.length === 0 || body.some((row) => row.length !== header.cells.length + 1)) return false;
  const names = new Set(body.map(([name]) => name));
  if (names.size < body.length || body.every((row) => row.at(-1) === '')) return false;
  const namesNodes = body.some(([, second]) => !isWholeNumber(second) && names.has(second));
  const isQuoted = lines[header.line - 1].startsWith('"') && lines[header.line]?.startsWith('"');
  const sources = new Set(body.map(([, second]) => second));
  // The next two columns behave as the ends of edges do.
  const fitsShifted =
    body.length >= TELLING_ROWS &&
    sources.size < body.length &&
    body.some(([, , third]) => sources.has(third));
  if ([...names].every(isWholeNumber)) return isQuoted || countsRows(body) || fitsShifted;
  return isQuoted && !namesNodes && (header.cells.length > 2 || fitsShifted);
}

/** True if the first column counts the rows, from 0 or from 1. */
export function countsRows(body: string[][]): boolean {
  const first = body.at(0)?.[0] === '0' ? 0 : 1;
  return body.length > 3 && body.every(([cell], row) => cell === String(first + row));
}

/** With no header: a count of the rows, and then two columns that share names. */
export function startsWithRowNumbers(body: string[][]): boolean {
  const sources = new Set(body.map((cells) => cells[1]));
  const isNode = (name?: string): boolean => Boolean(name && !isNumeric(name) && sources.has(name));
  return countsRows(body) && body.some((cells) => isNode(cells.at(2)));
}
