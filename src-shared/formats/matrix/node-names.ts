import { InputError } from '../../errors';
import type { NoticeLog } from '../../network/notices';
import { isWholeNumber } from '../text/numbers';
import { isSequence } from './shape';

export interface Axis {
  count: number;
  labels?: string[];
}

type Names = [rows: string[], columns: string[]];

/** The node that each row and each column stands for. One list twice means one kind of node. */
export function nameNodes(rows: Axis, columns: Axis, notices: NoticeLog): Names {
  const size = `${rows.count} × ${columns.count}`;
  const assume = (what: string): void =>
    notices.add('assumed-matrix', `${what}; if it is an edge list, use --format edge-list.`);
  const twoMode = (names: Names): Names => {
    assume(`The table was read as a ${size} matrix whose rows and columns are different nodes`);
    return names;
  };
  const isSquare = rows.count === columns.count;
  if (!rows.labels || !columns.labels) {
    if (!isSquare) {
      return twoMode([
        rows.labels ?? numbered(rows, 'row '),
        columns.labels ?? numbered(columns, 'column '),
      ]);
    }
    const labels = rows.labels ?? columns.labels;
    assume(
      `The table was read as a ${size} adjacency matrix${labels ? '' : ' of nodes numbered from 1'}`,
    );
    const names = labels ?? numbered(rows, '');
    return [names, names];
  }

  const [left, top] = [rows.labels, columns.labels];
  if (isSquare && left.every((name, index) => isSpelling(top[index], name))) return [left, left];
  if (isSquare && isSequence(left) !== isSequence(top)) {
    assume('Rows and columns were read as the same nodes, in the same order');
    return isSequence(left) ? [top, top] : [left, left];
  }
  const known = new Set(top);
  const shared = left.filter((name) => known.has(name)).length;
  if (shared === 0) return twoMode([left, top]);
  if (isSquare && shared === rows.count) return [left, top];
  if (isSequence(left) && isSequence(top)) {
    return twoMode([left.map((name) => `row ${name}`), top.map((name) => `column ${name}`)]);
  }
  if (left.every((name, index) => name === top[index]) && rows.count < columns.count - 1) {
    throw new InputError(
      `The matrix is cut short: it has ${columns.count} columns, but ends after the row "${left.at(-1)}".`,
    );
  }
  const message = `The labels of the ${size} matrix differ between rows and columns; a name on both sides was read as one node.`;
  notices.add('assumed-matrix', message);
  return [left, top];
}

function numbered({ count }: Axis, prefix: string): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

/** R heads the column of "HLA-A" with HLA.A, that of 7 with X7 or V7, and that of NA with "NA.". */
function isSpelling(column: string, row: string): boolean {
  const plain = (name: string): string =>
    name
      .normalize()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '.');
  return [row, `X${row}`, `${row}.`, isWholeNumber(row) ? `V${row}` : row]
    .map(plain)
    .includes(plain(column));
}
