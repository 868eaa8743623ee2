import { InputError } from '../../errors';

export const MAX_LINE_LENGTH = 64_000_000;

/** Lines are numbered from 1. */
export type LineHandler = (line: string, number: number) => void;

/** The start of the next line, in a chunk of text. */
export interface LineCursor {
  position: number;
  linesRead: number;
}

/** May read whole lines straight from the chunk, and moves the cursor past those that it does. */
export type LineShortcut = (text: string, cursor: LineCursor) => void;

/** Calls `handle` for each line that `shortcut` leaves, whether it ends in LF, CRLF or CR. */
export async function forEachLine(
  chunks: AsyncIterable<string> | Iterable<string>,
  handle: LineHandler,
  shortcut?: LineShortcut,
): Promise<void> {
  const splitter = new LineSplitter(handle, shortcut);
  for await (const chunk of chunks) splitter.write(chunk);
  splitter.end();
}

class LineSplitter {
  private unfinished = '';
  private readonly cursor: LineCursor = { position: 0, linesRead: 0 };
  private endedInReturn = false;

  constructor(
    private readonly handle: LineHandler,
    private readonly shortcut?: LineShortcut,
  ) {}

  write(text: string): void {
    if (text === '') return;
    const { cursor } = this;
    cursor.position = this.endedInReturn && text.startsWith('\n') ? 1 : 0;
    let nextFeed = -1;
    let nextReturn = -1;
    for (;;) {
      if (this.unfinished === '') this.shortcut?.(text, cursor);
      const start = cursor.position;
      if (nextFeed < start) nextFeed = findOrEnd(text, '\n', start);
      if (nextReturn < start) nextReturn = findOrEnd(text, '\r', start);
      const end = Math.min(nextFeed, nextReturn);
      if (end === text.length) break;
      const line = this.unfinished + text.slice(start, end);
      this.unfinished = '';
      this.handle(line, ++cursor.linesRead);
      cursor.position = Math.min(nextFeed === end + 1 ? end + 2 : end + 1, text.length);
    }
    this.endedInReturn = text.endsWith('\r');
    this.unfinished += text.slice(cursor.position);
    if (this.unfinished.length > MAX_LINE_LENGTH) {
      throw new InputError(`Line ${cursor.linesRead + 1} is too long to be read.`);
    }
  }

  end(): void {
    if (this.unfinished !== '') this.handle(this.unfinished, ++this.cursor.linesRead);
  }
}

function findOrEnd(text: string, character: string, start: number): number {
  const position = text.indexOf(character, start);
  return position < 0 ? text.length : position;
}
