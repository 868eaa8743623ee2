import type { Format, FormatFindings, ReadContext, TextInput } from './format';
import { malformedLine } from './malformed-line';
import {
  addMatrixCell,
  declareNumberedNodes,
  nodeNumber,
  refuseWeightOption,
} from './numbered-nodes';
import { reportExtraNumbers } from './skipped-line';
import { forEachLine } from './text/lines';
import { isWholeNumber } from './text/numbers';

const NAME = 'Matrix Market';
/** Network Repository writes one % where two belong. */
const BANNER = /^\s*%+\s*MatrixMarket/i;

export const matrixMarket: Format = {
  name: 'matrix-market',
  aliases: ['mtx'],
  recognises: ({ lines, extension }) =>
    lines.some((line) => BANNER.test(line)) || (extension === 'mtx' && startsWithSize(lines)),
  read,
};

/** Without a banner, only a square size that no entry exceeds tells it from an edge list. */
function startsWithSize(lines: string[]): boolean {
  const [size = [], ...entries] = lines.filter((line) => /^\s*[^%\s]/.test(line)).map(fieldsOf);
  return (
    size.length === 3 &&
    size.every(isWholeNumber) &&
    size[0] === size[1] &&
    entries.every((entry) => Math.max(Number(entry[0]), Number(entry[1])) <= Number(size[0]))
  );
}

/** Between spaces, the comma of `2,5` is a decimal one, which must not cut the weight short. */
function fieldsOf(line: string): string[] {
  const text = line.trim();
  return /\s/.test(text) ? text.split(/,?\s+/) : text.split(',');
}

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  refuseWeightOption(NAME, context);
  const reader = new MatrixMarketReader(context);
  await forEachLine(chunks, (line, number) => reader.readLine(line.trim(), number));
  return reader.finish();
}

class MatrixMarketReader {
  private banner: string[] = [];
  private size: { rows: number; columns: number; entries: number } | undefined;
  private commentedSize: string[] | undefined;
  private listed = 0;
  private line = 0;
  private hasWeights: boolean | undefined;
  /** The next cell of an array, which goes column by column. */
  private row = 1;
  private column = 1;

  constructor(private readonly context: ReadContext) {}

  readLine(line: string, number: number): void {
    this.line = number;
    if (BANNER.test(line)) return this.readBanner(line);
    if (/^%+\s*(\d+)\s+\1\s+\d+$/.test(line)) this.commentedSize = line.match(/\d+/g) ?? [];
    if (line === '' || line.startsWith('%')) return;
    // Fortran writes 1.5D+02.
    const fields = fieldsOf(line.replace(/d(?=[-+]?\d)/gi, 'e'));
    if (!this.size && this.commentedSize && fields.length === 2 && !this.declares('array')) {
      this.readSize(this.commentedSize);
    }
    if (!this.size) this.readSize(fields);
    else if (!this.declares('array')) this.readEntry(fields, this.size);
    else for (const text of fields) this.readArrayCell(text, this.size);
  }

  finish(): FormatFindings {
    if (!this.size) throw this.malformed('the line of sizes is missing');
    const { entries } = this.size;
    const counts = `${entries} entries are declared, but ${this.listed} are listed`;
    // Some writers count both halves of a symmetric matrix and list one.
    const listsHalf =
      this.declares('symmetric') && !this.declares('array') && entries === 2 * this.listed;
    if (this.listed < entries && !listsHalf) throw this.malformed(`the file ends early: ${counts}`);
    if (this.listed !== entries) this.context.notices.add('count-mismatch', `${counts}.`);
    return { hasWeights: this.hasWeights ?? false };
  }

  private readBanner(line: string): void {
    if (this.size) throw this.malformed('a second matrix starts');
    this.banner = fieldsOf(line.toLowerCase());
    if (this.declares('complex')) throw this.malformed('complex numbers cannot be weights');
    if (this.declares('vector')) throw this.malformed('a vector is not a network');
  }

  private readSize(fields: string[]): void {
    const isArray = this.declares('array');
    if (fields.length !== (isArray ? 2 : 3) || !fields.every(isWholeNumber)) {
      throw this.malformed(`the sizes should be "ROWS COLUMNS${isArray ? '' : ' ENTRIES'}"`);
    }
    const [rows, columns, entries] = fields.map(Number);
    const isTwoMode = rows !== columns;
    if (isTwoMode && this.firstRowOf(2) > 1) {
      throw this.malformed('a symmetric matrix must be square');
    }
    declareNumberedNodes(isTwoMode ? rows + columns : rows, this.context);
    if (isTwoMode) {
      const message = `The matrix is not square, so its rows are the nodes 1 to ${rows}, and its columns the nodes after them.`;
      this.context.notices.add('guessed-endpoints', message);
    }
    this.row = this.firstRowOf(1);
    const triangle = (rows * (rows + 1)) / 2 - (this.row - 1) * rows;
    const cells = this.firstRowOf(2) > 1 ? triangle : rows * columns;
    this.size = { rows, columns, entries: isArray ? cells : entries };
  }

  private readEntry(fields: string[], { rows, columns }: { rows: number; columns: number }): void {
    const { builder, notices } = this.context;
    const [row, column] = [nodeNumber(fields[0], rows), nodeNumber(fields[1], columns)];
    this.listed++;
    if (fields[0] === '0' || fields[1] === '0') throw this.malformed('indices start at 1, not 0');
    if (Number.isNaN(row + column)) {
      return builder.skipBrokenRecord(this.line, `the entry is not within ${rows} × ${columns}`);
    }
    if (this.hasWeights === undefined) {
      this.hasWeights = fields.length > 2;
      if (this.hasWeights && this.declares('pattern')) {
        notices.add(
          'guessed-weight',
          'The banner says "pattern", but the entries have values, which were read as weights (see --unweighted).',
        );
      }
    }
    if (!this.hasWeights && fields.length > 2) {
      const message = 'Weights were ignored because the first entry has none.';
      notices.add('unused-columns', message, () => `line ${this.line}: ${fields[2]}`);
    }
    if (fields.length > 3) reportExtraNumbers(this.context, this.line, fields);
    const ends = [row, rows === columns ? column : rows + column];
    addMatrixCell(ends, this.hasWeights ? (fields[2] ?? '') : '1', this.line, this.context);
  }

  private readArrayCell(
    text: string,
    { rows, columns, entries }: NonNullable<typeof this.size>,
  ): void {
    if (++this.listed > entries) throw this.malformed(`there are more than ${entries} entries`);
    const ends = [this.row, rows === columns ? this.column : rows + this.column];
    if (addMatrixCell(ends, text, this.line, this.context)) this.hasWeights = true;
    if (++this.row > rows) this.row = this.firstRowOf(++this.column);
  }

  private firstRowOf(column: number): number {
    if (this.declares('skew-symmetric')) return column + 1;
    return this.declares('symmetric') || this.declares('hermitian') ? column : 1;
  }

  private declares(word: string): boolean {
    return this.banner.includes(word);
  }

  private malformed(cause: string): Error {
    return malformedLine(NAME, this.line, cause);
  }
}
