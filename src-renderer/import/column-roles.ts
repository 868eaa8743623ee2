import type { ColumnRole, ReadOptions, TablePreview } from '../../src-shared/formats/types';
import { CONTROLS } from './control-words';

type Columns = TablePreview['columns'];

export const ROLE_WORDS: [role: ColumnRole, word: string][] = [
  ['source', CONTROLS.source],
  ['target', CONTROLS.target],
  ['weight', CONTROLS.weight],
  ['ignored', 'Not used'],
];

/** The column that held the role takes the old role of this one. */
export function withRole(columns: Columns, index: number, role: ColumnRole): Columns {
  return columns.map((column, other) => {
    if (other === index) return { ...column, role };
    const isDisplaced = column.role === role && role !== 'ignored';
    return isDisplaced ? { ...column, role: columns[index].role } : column;
  });
}

/** An edge needs both of its ends. */
export function canTakeRole(columns: Columns, index: number, role: ColumnRole): boolean {
  const roles = withRole(columns, index, role).map((column) => column.role);
  return roles.includes('source') && roles.includes('target');
}

/** For a wide table, where a column in use may be out of sight. */
export function describeRoles(columns: Columns): string {
  const [source, target, weight] = (['source', 'target', 'weight'] as const).map((role) =>
    nameOf(columns, role),
  );
  const weights = weight === undefined ? 'no column as the weight' : `${weight} as the weight`;
  return `${columns.length} columns. Edges go from ${source} to ${target}, with ${weights}.`;
}

/** The options that read the columns in their roles, of which `chosen` was just given out. */
export function optionsFor(columns: Columns, chosen: ColumnRole): ReadOptions {
  const weight = nameOf(columns, 'weight');
  const options = { source: nameOf(columns, 'source'), target: nameOf(columns, 'target'), weight };
  if (weight === undefined) return { ...options, unweighted: true, minWeight: undefined };
  return chosen === 'weight' ? { ...options, unweighted: undefined } : options;
}

function nameOf(columns: Columns, role: ColumnRole): string | undefined {
  const index = columns.findIndex((column) => column.role === role);
  if (index < 0) return undefined;
  const { name } = columns[index];
  const isFirstOfName = columns.findIndex((column) => column.name === name) === index;
  return name !== '' && isFirstOfName ? name : String(index + 1);
}
