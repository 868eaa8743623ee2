// The readers' messages name the command line's flags, and the dialog has a control for each.
import type { READING_CHOICES } from '../../src-shared/formats/types';

export const CONTROLS = {
  source: 'From',
  target: 'To',
  weight: 'Weight',
  unweighted: 'Count every edge as 1',
  header: 'First row',
  shape: 'Shape of the table',
  modes: 'Kinds of node',
  project: 'Keep one kind',
  names: 'Names',
  format: 'Format',
  sheet: 'Sheet or network',
  encoding: 'Text encoding',
  duplicates: 'Repeated pairs',
  'self-loops': 'Edges from a node to itself',
  'min-weight': 'Drop edges lighter than',
  nodes: 'Add a table of nodes',
} as const;

const FLAG = `(?<=^|[ (])--(${Object.keys(CONTROLS).join('|')})(?![\\w-])`;
/** The value is a column's number, the name of a format, or one of a few words. */
const FLAG_WITH_VALUE = `${FLAG} ((?<=--format )[a-z]+(?:-[a-z]+)*|\\d+|(?<=--(?:shape|header) )(?:yes|adjacency|members))`;

/** The words for each value of an option. The empty one is the default. */
export const CHOICES = {
  header: { '': 'Automatic', yes: 'Names the columns', no: 'Is data' },
  shape: {
    '': 'Automatic',
    edges: 'One edge a row',
    pairs: 'Both ends in one cell',
    lists: 'Targets listed in a cell',
    adjacency: 'A node and its neighbours',
    members: 'The members of a group',
  },
  modes: { '': 'Automatic', one: 'One', two: 'Two, kept apart' },
  project: { '': 'Keep both', source: 'Join the From nodes', target: 'Join the To nodes' },
  names: { '': 'Mend 2.0, 1e+05 and NA', exact: 'Exactly as written' },
  duplicates: {
    '': 'Keep the heaviest',
    sum: 'Add the weights',
    mean: 'Average the weights',
    first: 'Keep the first',
  },
  selfLoops: { '': 'Drop them', keep: 'Keep as node weights' },
} satisfies Record<keyof typeof READING_CHOICES, Record<string, string>>;

function wordsFor(flag: string, value: string): string {
  return (CHOICES as Record<string, Record<string, string> | undefined>)[flag]?.[value] ?? value;
}

export function withControlNames(message: string): string {
  const nameOf = (flag: string): string => CONTROLS[flag as keyof typeof CONTROLS];
  return message
    .replace(
      new RegExp(FLAG_WITH_VALUE, 'g'),
      (_, flag: string, value: string) => `“${nameOf(flag)}: ${wordsFor(flag, value)}”`,
    )
    .replace(new RegExp(FLAG, 'g'), (_, flag: string) => `“${nameOf(flag)}”`);
}
