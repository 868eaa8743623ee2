import { InputError } from '../../errors';
import { checkLimit } from '../../network/limits';
import { parseDecimal } from '../text/numbers';
import { shortIsoDate, unescapeText } from './cell-values';
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from './limits';
import type { Attributes, PartHandler } from './parts';
import type { Sheet, Workbook } from './workbook';

const MAX_TEXT_LENGTH = 2_000_000_000;

/** A sheet as tab-separated text, a line for each row, so that it is read like any other table. */
export async function* sheetText(workbook: Workbook, sheet: Sheet): AsyncGenerator<string> {
  const rows = new SheetRows(workbook);
  const steps = workbook.parts.stream(sheet.path, rows);
  let total = 0;
  while (!(await steps.next()).done) {
    for (const text of rows.takeLines()) {
      checkLimit((total += text.length), MAX_TEXT_LENGTH, 'characters in a sheet');
      yield text;
    }
  }
}

class SheetRows implements PartHandler {
  private finished: { cells: string[]; number: number }[] = [];
  private cells: string[] = [];
  private cell: Attributes = {};
  private value = '';
  private row = 0;
  private column = 0;
  private linesTaken = 0;
  private width = 2;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'row') {
      this.row = Number(attributes.r) || this.row + 1;
      checkLimit(this.row, MAX_ROWS, 'rows in a sheet');
      this.cells = [];
      this.column = 0;
    } else if (name === 'c') {
      this.column = columnNumber(attributes.r ?? '') || this.column + 1;
      checkLimit(this.column, MAX_COLUMNS, 'columns in a sheet');
      this.cell = attributes;
      this.value = '';
    }
  }

  close(name: string, text: string, parent: string | undefined): void {
    if (name === 'v' || (name === 't' && parent !== 'rPh')) {
      this.value += text;
      checkLimit(this.value.length, 7 * MAX_CELL_LENGTH, 'characters in a cell');
    } else if (name === 'c' && this.value !== '') {
      const shown = this.shownValue();
      checkLimit(shown.length, MAX_CELL_LENGTH, 'characters in a cell');
      this.cells[this.column - 1] = shown;
    } else if (name === 'row' && this.cells.length > 0) {
      this.finished.push({ cells: this.cells, number: this.row });
    }
  }

  *takeLines(): Generator<string> {
    let text = '';
    for (const { cells, number } of this.finished.splice(0)) {
      this.width = Math.max(this.width, cells.length);
      const gap = Math.max(0, number - this.linesTaken - 1);
      this.linesTaken += gap + 1;
      text += '\n'.repeat(gap) + toLine(cells, this.width);
      if (text.length < MAX_CELL_LENGTH) continue;
      yield text;
      text = '';
    }
    yield text;
  }

  private shownValue(): string {
    const { value, workbook } = this;
    const { t: type = 'n', s: style = '0' } = this.cell;
    if (type === 's') {
      const text = workbook.sharedStrings[Number(value)] as string | undefined;
      if (text !== undefined) return text;
      throw new InputError(`The workbook is damaged: a text in row ${this.row} is missing.`);
    }
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type === 'd') return shortIsoDate(value);
    const number = type === 'n' ? parseDecimal(value) : NaN;
    if (Number.isNaN(number)) return unescapeText(value);
    return (workbook.numberShowers.at(Number(style)) ?? String)(number);
  }
}

function toLine(cells: string[], width: number): string {
  if (cells.length === 1 && /^[#%] [^\n\r]*$/.test(cells[0])) return `${cells[0]}\n`;
  const quoted = Array.from({ length: width }, (_, column) => {
    const cell = cells.at(column) ?? '';
    return /^\s*[#%]|["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  });
  return `${quoted.join('\t')}\n`;
}

/** 28 for AB7. */
function columnNumber(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}
