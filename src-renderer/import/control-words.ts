// The readers' messages name the command line's flags, and the dialog has a control for each.
export const CONTROLS = {
  source: 'From',
  target: 'To',
  weight: 'Weight',
  unweighted: 'Count every edge as 1',
  format: 'Format',
  sheet: 'Sheet',
  encoding: 'Text encoding',
  duplicates: 'Repeated pairs',
  'self-loops': 'Edges from a node to itself',
  'min-weight': 'Drop edges lighter than',
  nodes: 'Add a table of nodes',
} as const;

const FLAG = `(?<=^|[ (])--(${Object.keys(CONTROLS).join('|')})(?![\\w-])`;
/** The value is a column's number, or the name of a format. */
const FLAG_WITH_VALUE = `${FLAG} ((?<=--format )[a-z]+(?:-[a-z]+)*|\\d+)`;

export function withControlNames(message: string): string {
  const nameOf = (flag: string): string => CONTROLS[flag as keyof typeof CONTROLS];
  return message
    .replace(
      new RegExp(FLAG_WITH_VALUE, 'g'),
      (_, flag: string, value: string) => `“${nameOf(flag)}: ${value}”`,
    )
    .replace(new RegExp(FLAG, 'g'), (_, flag: string) => `“${nameOf(flag)}”`);
}
