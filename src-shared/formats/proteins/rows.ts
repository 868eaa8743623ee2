import type { TextHead } from '../format';
import { type Delimiter, splitCells, splitUnquoted } from '../table/cells';
import { withoutMark } from '../table/comments';
import { guessDelimiter } from '../table/delimiter';

const MAX_LINES_ABOVE_HEADER = 50;

export interface DatabaseHeader {
  cells: string[];
  line: number;
  delimiter: Delimiter;
}

/** The first line that has the database's mark. A spreadsheet may have changed its delimiter. */
export function findHeader({ lines }: TextHead, mark: RegExp): DatabaseHeader | undefined {
  const index = lines.slice(0, MAX_LINES_ABOVE_HEADER).findIndex((line) => mark.test(line));
  if (index < 0) return undefined;
  const delimiter = lines[index].includes('\t') ? '\t' : guessDelimiter([lines[index]]);
  const [first, ...rest] = splitRow(withoutMark(lines[index]), delimiter);
  return { cells: [withoutMark(first), ...rest], line: index + 1, delimiter };
}

/** Databases leave quotes unbalanced in free text, so a quote never hides a tab or a line end. */
export function splitRow(line: string, delimiter: Delimiter): string[] {
  if (delimiter !== '\t') return splitCells(line, delimiter) ?? splitUnquoted(line, delimiter);
  return splitUnquoted(line, delimiter).map(unquoted);
}

function unquoted(cell: string): string {
  const isQuoted = cell.length > 1 && cell.startsWith('"') && cell.endsWith('"');
  return isQuoted ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Databases write a dash where they have no value. */
export function valueOf(cell: string | undefined): string {
  return cell === undefined || cell === '-' ? '' : cell;
}
