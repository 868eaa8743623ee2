import { InputError } from '../errors';
import { checkLimit, MAX_NODES } from '../network/limits';
import type { ReadContext } from './format';
import { describeBadWeight, isWholeNumber, parseDecimal } from './text/numbers';

/** Creates `count` nodes with consecutive ids, whose indices are then 0 to `count` − 1. */
export function declareNumberedNodes(count: number, { builder }: ReadContext, first = 1): void {
  checkLimit(count, MAX_NODES, 'nodes');
  for (let id = first; id < first + count; id++) builder.nodes.intern(String(id));
}

/** The number from 1 to `count` that the text spells, or NaN. */
export function nodeNumber(text: string | undefined, count: number): number {
  const number = isWholeNumber(text ?? '') ? Number(text) : NaN;
  return number >= 1 && number <= count ? number : NaN;
}

/** Adds an edge between declared nodes, or skips the record if its weight is no number. */
export function addWeighedEdge(
  [source, target]: (string | number)[],
  weightText: string,
  line: number,
  { builder }: ReadContext,
): void {
  const weight = builder.needsWeights ? parseDecimal(weightText) : 1;
  if (Number.isNaN(weight)) builder.skipBrokenRecord(line, describeBadWeight(weightText));
  else builder.addEdgeOfDeclaredNodes(String(source), String(target), weight);
}

/** A zero cell is no edge, and a diagonal entry counts half. Returns whether the cell is a weight other than 1. */
export function addMatrixCell(
  [row, column]: (string | number)[],
  text: string,
  line: number,
  { builder }: ReadContext,
): boolean {
  const value = parseDecimal(text);
  if (Number.isNaN(value)) builder.skipBrokenRecord(line, describeBadWeight(text));
  else if (value === 0) return false;
  else builder.addEdge(String(row), String(column), row === column ? value / 2 : value);
  return value !== 1 && !Number.isNaN(value);
}

export function refuseWeightOption(format: string, { options }: ReadContext): void {
  if (options.weight !== undefined) {
    throw new InputError(`A ${format} file has no columns for --weight to choose from.`);
  }
}
