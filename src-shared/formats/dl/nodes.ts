import type { ReadContext } from '../format';
import { malformedLine } from '../malformed-line';
import { declareNumberedNodes, nodeNumber } from '../numbered-nodes';
import { type DlHeader, NAME } from './header';

type Side = 'row' | 'col';

/** Finds a node's number. In a two-mode network the columns come after the rows. */
export class DlNodes {
  private readonly named = { row: new Map<string, number>(), col: new Map<string, number>() };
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
  find(side: Side, text: string | undefined, line: number): number {
    if (text === undefined) return NaN;
    const mode = this.header.isTwoMode ? side : 'row';
    const count = mode === 'row' ? this.header.rows : this.header.columns;
    const known = this.named[mode].get(text);
    if (!this.header.embedded[side])
      return /^\d+$/.test(text) ? this.at(mode, nodeNumber(text, count)) : (known ?? NaN);
    if (known !== undefined) return known;
    if (this.used[mode] === count)
      throw malformedLine(NAME, line, `there are more labels than the ${count} declared`);
    return this.append(mode, text);
  }

  private append(mode: Side, label: string): number {
    const number = this.at(mode, ++this.used[mode]);
    this.named[mode].set(label, number);
    if (label !== '') this.context.builder.nodes.setLabel(number - 1, label);
    return number;
  }
}
