import { InputError } from '../../errors';
import { type Delimiter, splitCells } from './cells';

const MAX_LINES_IN_A_ROW = 200;

export interface Row {
  cells: string[];
  /** The line on which the row starts. */
  line: number;
}

/** Makes rows of lines. They differ where a quoted cell holds a line break. */
export class RowAssembler {
  private unfinished: string[] = [];
  /** The line on which the latest row started. */
  line = 0;

  constructor(private readonly delimiter: Delimiter) {}

  get isInsideQuotes(): boolean {
    return this.unfinished.length > 0;
  }

  /** The cells of the row that this line completes, if it completes one. */
  add(text: string, number: number): string[] | undefined {
    if (!this.isInsideQuotes) {
      this.line = number;
      const cells = splitCells(text, this.delimiter);
      if (cells === undefined) this.unfinished.push(text);
      return cells;
    }
    if (this.unfinished.push(text) > MAX_LINES_IN_A_ROW) this.finish();
    const cells = splitCells(this.unfinished.join('\n'), this.delimiter);
    if (cells) this.unfinished = [];
    return cells;
  }

  finish(): void {
    if (this.isInsideQuotes) {
      throw new InputError(`The quote that opens on line ${this.line} is never closed.`);
    }
  }
}
