import { guardFormula } from '../../formula-guard';
import type { Cell, Sheet } from './sheet';

/** Without it, Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** What some reader takes for a delimiter, a quote or a comment. */
const NEEDS_QUOTES = /[",;|#%\s]/;

/** The records of a CSV file, without their line ends. */
export function* csvLines({ header, rows }: Omit<Sheet, 'name'>): Generator<string> {
  yield BYTE_ORDER_MARK + header.map(csvCell).join(',');
  for (const row of rows) yield row.map(csvCell).join(',');
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
