import { InputError } from '../../errors';

export const MAX_LINE_LENGTH = 64_000_000;

/** Lines are numbered from 1. */
export type LineHandler = (line: string, number: number) => void;

/** Calls `handle` for each line, whether it ends in LF, CRLF or CR. */
export async function forEachLine(
  chunks: AsyncIterable<string> | Iterable<string>,
  handle: LineHandler,
): Promise<void> {
  const splitter = new LineSplitter(handle);
  for await (const chunk of chunks) splitter.write(chunk);
  splitter.end();
}

class LineSplitter {
  private unfinished = '';
  private count = 0;
  private endedInReturn = false;

  constructor(private readonly handle: LineHandler) {}

  write(text: string): void {
    if (text === '') return;
    let start = this.endedInReturn && text.startsWith('\n') ? 1 : 0;
    let nextFeed = -1;
    let nextReturn = -1;
    for (;;) {
      if (nextFeed < start) nextFeed = findOrEnd(text, '\n', start);
      if (nextReturn < start) nextReturn = findOrEnd(text, '\r', start);
      const end = Math.min(nextFeed, nextReturn);
      if (end === text.length) break;
      const line = this.unfinished + text.slice(start, end);
      this.unfinished = '';
      this.handle(line, ++this.count);
      start = Math.min(nextFeed === end + 1 ? end + 2 : end + 1, text.length);
    }
    this.endedInReturn = text.endsWith('\r');
    this.unfinished += text.slice(start);
    if (this.unfinished.length > MAX_LINE_LENGTH) {
      throw new InputError(`Line ${this.count + 1} is too long to be read.`);
    }
  }

  end(): void {
    if (this.unfinished !== '') this.handle(this.unfinished, ++this.count);
  }
}

function findOrEnd(text: string, character: string, start: number): number {
  const position = text.indexOf(character, start);
  return position < 0 ? text.length : position;
}
