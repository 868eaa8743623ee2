import type { ReadContext } from '../format';
import { malformedLine } from '../malformed-line';
import { declareNumberedNodes, nodeNumber } from '../numbered-nodes';
import { type DlHeader, NAME } from './header';

type Side = 'row' | 'col';

interface Named {
  label: string;
  number: number;
}

/** Finds a node's number. In a two-mode network the columns come after the rows. */
export class DlNodes {
  /** By the label in upper case, since UCINET knows no other. */
  private readonly named = { row: new Map<string, Named[]>(), col: new Map<string, Named[]>() };
  private readonly used = { row: 0, col: 0 };

  constructor(
    private readonly header: DlHeader,
    private readonly context: ReadContext,
  ) {
    const { rows, columns, isTwoMode, labels } = header;
    declareNumberedNodes(isTwoMode ? rows + columns : rows, context);
    for (const label of labels.row) this.append('row', label);
    if (isTwoMode || labels.row.length === 0) {
      for (const label of labels.col) this.append(isTwoMode ? 'col' : 'row', label);
    }
    for (let node = 0; isTwoMode && node < rows + columns; node++) {
      context.builder.nodes.setAttribute(node, 'mode', node < rows ? 1 : 2);
    }
  }

  at(side: Side, position: number): number {
    return side === 'col' && this.header.isTwoMode ? this.header.rows + position : position;
  }

  /** By label where labels are embedded, else by number. NaN if there is no such node. */
  find(side: Side, text: string | undefined, line: number, taken?: Set<number>): number {
    if (text === undefined) return NaN;
    const mode = this.header.isTwoMode ? side : 'row';
    const count = mode === 'row' ? this.header.rows : this.header.columns;
    const known = this.lookUp(mode, text, taken);
    if (!this.header.embedded[side])
      return /^\d+$/.test(text) ? this.at(mode, nodeNumber(text, count)) : (known ?? NaN);
    if (known !== undefined) return known;
    if (this.used[mode] === count)
      throw malformedLine(NAME, line, `there are more labels than the ${count} declared`);
    return this.append(mode, text);
  }

  /** Two rows of a matrix, or two columns, are two nodes even if they share a label. */
  findUntaken(side: Side, text: string, line: number, taken: Set<number>): number {
    const number = this.find(side, text, line, taken);
    taken.add(number);
    return number;
  }

  private lookUp(mode: Side, text: string, taken?: Set<number>): number | undefined {
    const free = this.named[mode]
      .get(text.toUpperCase())
      ?.filter(({ number }) => !taken?.has(number));
    const found = free?.find(({ label }) => label === text) ?? free?.at(0);
    if (found && found.label !== text) {
      const message = 'Labels that differ only in letter case are one node, as in UCINET.';
      this.context.notices.add('matched-ids', message, () => `${found.label} and ${text}`);
    }
    return found?.number;
  }

  private append(mode: Side, label: string): number {
    const number = this.at(mode, ++this.used[mode]);
    const namesakes = this.named[mode].get(label.toUpperCase()) ?? [];
    namesakes.push({ label, number });
    this.named[mode].set(label.toUpperCase(), namesakes);
    if (label !== '') this.context.builder.nodes.setLabel(number - 1, label);
    return number;
  }
}
