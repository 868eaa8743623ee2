/** A space stands for any run of spaces and tabs. */
export type Delimiter = '\t' | ';' | ',' | '|' | ' ';

const SPACE = 32;
const DELETE = 127;

/**
 * The trimmed cells of a line, or `undefined` if a quoted cell goes on in the next line.
 * General CSV parsers take three to ten times as long, and none splits at runs of spaces.
 */
export function splitCells(line: string, delimiter: Delimiter): string[] | undefined {
  return line.includes('"') ? splitQuoted(line, delimiter) : splitUnquoted(line, delimiter);
}

/** Takes quotes as ordinary characters. */
export function splitUnquoted(line: string, delimiter: Delimiter): string[] {
  const text = delimiter === ' ' && line.includes('\t') ? line.replaceAll('\t', ' ') : line;
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    let end = text.indexOf(delimiter, start);
    if (end < 0) end = text.length;
    if (end > start || delimiter !== ' ') cells.push(trimmedSlice(text, start, end));
    start = end + 1;
  }
  return cells;
}

function trimmedSlice(text: string, start: number, end: number): string {
  if (start === end) return '';
  const cell = text.slice(start, end);
  const isTight =
    isVisibleAscii(text.charCodeAt(start)) && isVisibleAscii(text.charCodeAt(end - 1));
  return isTight ? cell : cell.trim();
}

function isVisibleAscii(code: number): boolean {
  return code > SPACE && code < DELETE;
}

function splitQuoted(line: string, delimiter: Delimiter): string[] | undefined {
  const isDelimiter = (position: number): boolean =>
    line[position] === delimiter || (delimiter === ' ' && line[position] === '\t');
  const cells: string[] = [];
  for (let start = 0; start <= line.length;) {
    while (line[start] === ' ' || (delimiter === ' ' && line[start] === '\t')) start++;
    if (delimiter === ' ' && start === line.length) break;
    const closing = line[start] === '"' ? closingQuote(line, start) : undefined;
    if (closing === -1) return undefined;
    const escaped =
      closing === undefined ? undefined : escapedCell(line, start, closing, isDelimiter);
    if (escaped) {
      cells.push(escaped.slice(1, -1).replaceAll('\\"', '"').trim());
      start += escaped.length + 1;
      continue;
    }
    let end = closing ?? start;
    while (end < line.length && !isDelimiter(end)) end++;
    const cell = line.slice(start, end).trim();
    // Text after the closing quote, as in `"Bud" Abbott`, makes the quotes part of the name.
    const isQuoted = closing !== undefined && cell.length === closing - start + 1;
    cells.push(isQuoted ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell);
    start = end + 1;
  }
  return cells;
}

function closingQuote(line: string, opening: number): number {
  let position = line.indexOf('"', opening + 1);
  while (position >= 0 && line[position + 1] === '"') position = line.indexOf('"', position + 2);
  return position;
}

/** The cell with its quotes, if those inside it have a backslash, as R's `write.table` gives them. */
function escapedCell(
  line: string,
  opening: number,
  closing: number,
  isDelimiter: (position: number) => boolean,
): string | undefined {
  const endsCell = (quote: number): boolean => quote + 1 === line.length || isDelimiter(quote + 1);
  if (line[closing - 1] !== '\\' || endsCell(closing)) return undefined;
  let end = closing;
  while (end >= 0 && line[end - 1] === '\\') end = line.indexOf('"', end + 1);
  return end >= 0 && endsCell(end) ? line.slice(opening, end + 1) : undefined;
}

export function countFilled(cells: string[]): number {
  return cells.reduce((count, cell) => count + Number(cell !== ''), 0);
}
