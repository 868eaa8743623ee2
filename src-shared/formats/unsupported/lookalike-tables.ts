import type { TextHead, UnsupportedFormat } from '../format';
import { findNamedEndpoints } from '../table/endpoint-names';
import { defaultLayout, type TableLayout } from '../table/layout';
import { isNumeric } from '../table/number-style';
import { share } from '../table/tally';
import { isMatrix } from './matrix';
import { isMetis } from './metis';

const SIF_RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([-_ ]?with)?)$/i;

/** Formats of plain rows, which would pass for an edge list and give the wrong network. */
export const LOOKALIKE_TABLES: UnsupportedFormat[] = [
  { description: 'METIS', recognises: isMetis, extensions: ['metis'] },
  table('an adjacency matrix', isMatrix),
  { ...table('SIF', isSif), extensions: ['sif'] },
  table('a table of nodes', isNodeTable),
  { ...table('an adjacency list or prose', isRagged), extensions: ['adjlist'] },
];

function table(
  description: string,
  matches: (layout: TableLayout, head: TextHead) => boolean,
): UnsupportedFormat {
  return { description, recognises: (head) => matches(defaultLayout(head), head) };
}

/** The second column has a few words that are never nodes, and the third has nodes. */
function isSif({ header, body }: TableLayout): boolean {
  const rows = body.filter((cells) => cells.length > 2);
  if (header || rows.length === 0 || body.some((cells) => cells.length === 2)) return false;
  if (rows.every((cells) => SIF_RELATION.test(cells[1]))) return true;
  const relations = new Set(rows.map((cells) => cells[1]));
  const sources = new Set(rows.map((cells) => cells[0]));
  const targets = rows.map((cells) => cells[2]);
  return (
    [...relations].every((word) => !isNumeric(word) && !sources.has(word)) &&
    new Set(targets).size > relations.size &&
    targets.some((target) => sources.has(target) && (!isNumeric(target) || relations.size === 1))
  );
}

function isNodeTable({ header, body }: TableLayout): boolean {
  const names = header?.cells ?? body.at(0) ?? [];
  return /^id,label$/i.test(names.slice(0, 2).join()) && !findNamedEndpoints(names);
}

function isRagged({ header, body, width }: TableLayout): boolean {
  if (header && findNamedEndpoints(header.cells)) return false;
  const widths = body.map((cells) => cells.length).filter((length) => length > 1);
  return new Set(widths).size >= 3 && share(widths, (length) => length === width) < 0.6;
}
