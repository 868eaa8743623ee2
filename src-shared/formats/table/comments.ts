import type { Delimiter } from './cells';

const HASH = '#'.charCodeAt(0);
const PERCENT = '%'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);

/** True for a line that starts with # or %: a comment, a header, or a name such as a hashtag. */
export function isMarked(line: string): boolean {
  let position = 0;
  while (position < line.length && line.charCodeAt(position) <= SPACE) position++;
  if (position === line.length) return false;
  const first = line.charCodeAt(position);
  return first === HASH || first === PERCENT;
}

/** The line of backticks around a table that was copied from Markdown. */
export function isCodeFence(line: string): boolean {
  return /^```\w*$/.test(line);
}

export function looksLikeMarkedName(text: string): boolean {
  return /^[#%][^\s#%]/.test(text);
}

export function withoutMark(line: string): string {
  return line.replace(/^\s*[#%]+ */, '');
}

/** Drops the end of a line such as `a b # seen twice`. */
export function withoutTrailingComment(line: string, delimiter: Delimiter): string {
  if (delimiter !== ' ' || !line.includes('#') || line.includes('"')) return line;
  return line.replace(/\s#(\s.*)?$/, '');
}
