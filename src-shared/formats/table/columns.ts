import { InputError } from '../../errors';
import type { ReadContext } from '../format';
import { rankAsWeights, weightRank } from '../weight-names';
import { type ColumnPair, findNamedEndpoints, namesRowNumbers } from './endpoint-names';
import { isNumeric } from './number-style';
import { countsRows, startsWithRowNumbers } from './row-names';
import type { TableSample } from './sample';
import { share } from './tally';

export interface ColumnRoles {
  source: number;
  target: number;
  weight?: number;
}

export function chooseColumns(table: TableSample, context: ReadContext): ColumnRoles {
  const { options, builder } = context;
  const [source, target, weight] = [options.source, options.target, options.weight].map(
    (request) => (request === undefined ? undefined : table.find(request)),
  );
  const requested = [source, target, weight].filter((column) => column !== undefined);
  if (new Set(requested).size < requested.length) {
    throw new InputError('--source, --target and --weight must name different columns.');
  }
  const ends = completeEndpoints(table, { source, target, weight }, context);
  const roles = { source: ends[0], target: ends[1] };
  if (!builder.needsWeights) return roles;
  return { ...roles, weight: weight ?? guessWeight(table, ends, context) };
}

function completeEndpoints(
  table: TableSample,
  given: Partial<ColumnRoles>,
  { notices }: ReadContext,
): ColumnPair {
  const { header } = table;
  const named = header && findNamedEndpoints(header);
  const used = table.columns.filter((column) => !table.isBlank(column));
  const unlikely = (column: number): boolean =>
    header === undefined
      ? column === 0 && startsWithRowNumbers(table.body)
      : (column === used[0] && numbersRows(table, column, used)) ||
        (weightRank(header[column] ?? '') < Infinity && table.numericShare(column) > 0.5);
  const likely = used.filter((column) => !unlikely(column));
  const free = [...new Set([...(named ?? []), ...(likely.length > 1 ? likely : used)])].filter(
    (column) => !Object.values(given).includes(column),
  );
  const source = given.source ?? free.shift();
  const target = given.target ?? free.shift();
  if (source === undefined || target === undefined) {
    throw new InputError(
      'No edges were found: an edge list has a source and a target on each line.',
    );
  }
  const isGiven = given.source !== undefined && given.target !== undefined;
  if (
    header &&
    !isGiven &&
    used.length > 2 &&
    !(named?.includes(source) && named.includes(target))
  ) {
    const message = `Edges were read from ${table.describe(source)} to ${table.describe(target)} (see --source and --target).`;
    notices.add('guessed-endpoints', message);
  }
  if (!header && !isGiven && used.length > 2 && countsRows(table.body)) {
    const message =
      source === 0
        ? 'Column 1 counts the rows, but was read as nodes; if it is not, use --source 2 --target 3.'
        : 'Column 1 counts the rows, and was not read as nodes (see --source and --target).';
    notices.add('row-names', message);
  }
  return [source, target];
}

function numbersRows(table: TableSample, column: number, used: number[]): boolean {
  return used.length > 2 && namesRowNumbers(table.header?.[column] ?? '');
}

function guessWeight(
  table: TableSample,
  ends: ColumnPair,
  { notices }: ReadContext,
): number | undefined {
  const others = table.columns.filter((column) => !ends.includes(column) && !table.isBlank(column));
  const candidates = table.header
    ? rankAsWeights(others, (column) => table.nameOf(column))
    : others.filter((column) => column > Math.max(...ends)).slice(0, 1);
  const weight = candidates.find((column) => holdsWeights(table, column));
  if (weight === undefined) {
    const message = 'No column was taken as the weight, so every edge weighs 1 (see --weight).';
    for (const column of others) {
      if (candidates.includes(column) || table.numericShare(column) > 0) {
        notices.add('unused-columns', message, () => table.nameOf(column));
      }
    }
  } else if (weightRank(table.nameOf(weight)) > 0) {
    notices.add('guessed-weight', `The weight is ${table.describe(weight)} (see --weight).`);
  }
  return weight;
}

function holdsWeights(table: TableSample, column: number): boolean {
  const values = table.valuesOf(column);
  // A column called "weight" that is full of other things is broken, not something else.
  const counts = weightRank(table.nameOf(column)) === 0 ? Boolean : isNumeric;
  return share(values, counts) >= 0.5;
}
