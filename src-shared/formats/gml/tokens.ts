import { InputError } from '../../errors';
import { forEachLine, MAX_LINE_LENGTH } from '../text/lines';

export type TokenKind = 'word' | 'string' | '[' | ']';
export type TokenHandler = (kind: TokenKind, text: string, line: number) => void;

/** A comment, a bracket, a string with its closing quote if the line has it, or a word. */
const TOKEN = /#.*|[[\]]|"([^"]*)("?)|[^\s[\]"]+/g;
/** GML has no escapes, so "C:\" is a whole string; but some writers put \" inside one. */
const STRING_WITH_ESCAPES = /"((?:[^"\\]|\\.){0,10000})"(?=[\s\]]|$)/y;

export async function forEachToken(
  chunks: AsyncIterable<string>,
  handle: TokenHandler,
): Promise<void> {
  let open: { text: string; line: number } | undefined;
  await forEachLine(chunks, (wholeLine, number) => {
    let line = wholeLine;
    if (open) {
      const end = line.indexOf('"');
      open.text += `\n${end < 0 ? line : line.slice(0, end)}`;
      if (open.text.length > MAX_LINE_LENGTH) throw unclosedString(open.line);
      if (end < 0) return;
      handle('string', open.text, open.line);
      open = undefined;
      line = line.slice(end + 1);
    }
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(line); match; match = TOKEN.exec(line)) {
      const [token, text, closingQuote] = match;
      if (token === '[' || token === ']') handle(token, token, number);
      else if (closingQuote === '"') handle('string', wholeString(match), number);
      else if (closingQuote === '') open = { text, line: number };
      else if (!token.startsWith('#')) handle('word', token, number);
    }
  });
  if (open) throw unclosedString(open.line);
}

/** Moves `TOKEN` on if the string goes on past an escaped quote. */
function wholeString({ 1: text, index, input }: RegExpExecArray): string {
  if (!text.endsWith('\\')) return text;
  STRING_WITH_ESCAPES.lastIndex = index;
  const longer = STRING_WITH_ESCAPES.exec(input);
  if (!longer) return text;
  TOKEN.lastIndex = STRING_WITH_ESCAPES.lastIndex;
  return longer[1].replaceAll('\\"', '"');
}

function unclosedString(line: number): InputError {
  return new InputError(`The GML string that starts on line ${line} is never closed.`);
}
