import type { ReadContext } from '../format';
import { addMatrixCell } from '../numbered-nodes';
import type { DlHeader } from './header';
import { isMissingValue, MISSING_VALUE } from './missing-value';
import type { DlNodes } from './nodes';

type Field = [text: string, line: number];

/** Takes the fields one by one, since rows may wrap. Returns whether the matrices hold weights. */
export function* readMatrices(
  header: DlHeader,
  nodes: DlNodes,
  context: ReadContext,
): Generator<undefined, boolean, Field> {
  const { rows, columns, layout, embedded } = header;
  const skipsDiagonal = !header.hasDiagonal && !header.isTwoMode;
  if (rows === 1 && skipsDiagonal && !embedded.row && !embedded.col) return false;
  let hasWeights = false;
  for (let matrix = 0; matrix < header.matrices; matrix++) {
    const columnNodes: number[] = [];
    const taken = { row: new Set<number>(), col: new Set<number>() };
    while (embedded.col && columnNodes.length < columns)
      columnNodes.push(nodes.findUntaken('col', ...(yield), taken.col));
    for (let row = 1; row <= rows; row++) {
      const source = embedded.row ? nodes.findUntaken('row', ...(yield), taken.row) : row;
      const last = layout === 'lowerhalf' ? row : columns;
      for (let column = layout === 'upperhalf' ? row : 1; column <= last; column++) {
        if (skipsDiagonal && column === row) continue;
        const [text, line] = yield;
        const target = columnNodes[column - 1] ?? nodes.at('col', column);
        if (isMissingValue(text)) context.builder.skipBrokenRecord(line, MISSING_VALUE);
        else if (addMatrixCell([source, target], text, line, context)) hasWeights = true;
      }
    }
  }
  return hasWeights;
}
