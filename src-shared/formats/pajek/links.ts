import type { ReadContext } from '../format';
import { malformedLine } from '../malformed-line';
import { addMatrixCell, addWeighedEdge, nodeNumber } from '../numbered-nodes';
import { reportExtraNumbers } from '../skipped-line';
import { isWholeNumber, parseDecimal } from '../text/numbers';

/** What stands after an edge's ends and is no weight: a drawing option or a time interval. */
const OPTION = /^(?!(nan?|inf(inity)?)$)[a-z[]/i;

/** Reads the rows of the sections that hold edges. */
export class PajekLinks {
  hasWeights = false;
  private cell = 0;
  private byLabel: Map<string, number> | undefined;

  constructor(
    readonly count: number,
    /** The size of the first mode; 0 in a one-mode network. */
    private readonly firstMode: number,
    private readonly context: ReadContext,
  ) {}

  readPair(fields: string[], line: number): void {
    // A relation's number may lead, as in `2: 1 5`.
    const [source, target, third, fourth = ''] = /^\d+:$/.test(fields[0])
      ? fields.slice(1)
      : fields;
    const weight = third === undefined || OPTION.test(third) ? undefined : third.replace(',', '.');
    if (weight !== undefined && !Number.isNaN(parseDecimal(fourth))) {
      reportExtraNumbers(this.context, line, fields);
    }
    if (weight !== undefined && parseDecimal(weight) !== 1) this.hasWeights = true;
    this.add(source, target, weight ?? '1', line);
  }

  readList([source, ...targets]: string[], line: number): void {
    for (const target of targets) {
      const isNegative = /^-\d+$/.test(target);
      if (isNegative) {
        this.hasWeights = true;
        const message =
          'A minus in a list of neighbours was read as the weight −1 (see --unweighted).';
        this.context.notices.add('guessed-weight', message, () => `line ${line}`);
      }
      this.add(
        source.replace(/^-(?=\d+$)/, ''),
        isNegative ? target.slice(1) : target,
        isNegative ? '-1' : '1',
        line,
      );
    }
  }

  readMatrixRow(fields: string[], line: number): void {
    const { ids } = this.context.builder.nodes;
    const width = this.count - this.firstMode;
    for (const text of fields) {
      if (this.cell >= this.cellCount)
        throw malformedLine('Pajek', line, `the matrix has more than ${this.cellCount} entries`);
      const ends = [
        ids[Math.floor(this.cell / width)],
        ids[this.firstMode + (this.cell++ % width)],
      ];
      if (addMatrixCell(ends, text, line, this.context)) this.hasWeights = true;
    }
  }

  endMatrix(line: number): void {
    if (this.cell < this.cellCount) {
      throw malformedLine(
        'Pajek',
        line,
        `the matrix ends after ${this.cell} of ${this.cellCount} entries`,
      );
    }
    this.cell = 0;
  }

  private get cellCount(): number {
    return (this.firstMode || this.count) * (this.count - this.firstMode);
  }

  private add(
    source: string | undefined,
    target: string | undefined,
    weight: string,
    line: number,
  ): void {
    const ends = [this.idOf(source), this.idOf(target)];
    if (ends.includes(''))
      this.context.builder.skipBrokenRecord(line, 'an edge needs two vertices');
    else addWeighedEdge(ends, weight, line, this.context);
  }

  /** Some writers name an end by its label. */
  private idOf(text = ''): string {
    if (isWholeNumber(text)) return String(nodeNumber(text, this.count) || text);
    this.byLabel ??= new Map(
      this.context.builder.nodes.build().labels.map((label, node) => [label, node]),
    );
    return this.context.builder.nodes.ids[this.byLabel.get(text) ?? -1] ?? '';
  }
}
