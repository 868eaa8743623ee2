import type { TextInput } from '../format';
import { peek } from './peek';

export const HEAD_LENGTH = 1 << 16;
const MAX_HEAD_LINES = 1000;

/** Keeps the start of a text for recognition. */
export async function withHead(
  text: AsyncGenerator<string>,
  extension: string,
): Promise<TextInput> {
  const { head, isComplete, chunks } = await peek(text, HEAD_LENGTH);
  // Cut to one length, so that no guess depends on how the bytes arrived.
  const start = head.join('').slice(0, HEAD_LENGTH);
  const lines = start.split(/\r\n?|\n/, MAX_HEAD_LINES);
  const hasAllLines = isComplete && lines.length < MAX_HEAD_LINES;
  // The last line may be cut short, or be the nothing after the last line end.
  if (lines.length > 1 && (!hasAllLines || lines.at(-1) === '')) lines.pop();
  return { head: { extension, text: start, lines, hasAllLines }, chunks };
}
