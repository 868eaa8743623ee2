import { wordsOf } from '../weight-names';

/** Best first. Each is matched against a name's words, joined by spaces. */
const ID_NAMES = [
  /^(node |vertex )?(id|key)$/,
  /^(string protein id|protein external id|identifier)$/,
  /^(node|vertex|(shared |node )?name)$/,
];
const LABEL_NAMES = [
  /^(node )?label$/,
  /^(preferred|display|gene) name$|^(gene |official )?symbol$/,
  /^(node )?name$/,
];

export interface NodeColumns {
  hasHeader: boolean;
  names: string[];
  id: number;
  label?: number;
}

/** Of the columns that could hold the ids, takes the likeliest in which a node appears. */
export function chooseNodeColumns(rows: string[][], isNode: (id: string) => boolean): NodeColumns {
  const [first] = rows;
  const named = findNamed(first, ID_NAMES);
  const hasHeader = named.length > 0 || !isNode(first[0]);
  if (!hasHeader) {
    return { hasHeader, names: first.map((_, column) => `column ${column + 1}`), id: 0, label: 1 };
  }
  const firstNamed = first.findIndex((name) => name !== '');
  const candidates = [...named, firstNamed, 0];
  const id = candidates.find((column) => rows.some((row) => isNode(row[column]))) ?? candidates[0];
  const names = first.map((name, column) =>
    name !== '' && first.indexOf(name) === column ? name : `column ${column + 1}`,
  );
  const label = findNamed(first, LABEL_NAMES).find((column) => column !== id);
  return { hasHeader, names, id, label };
}

function findNamed(header: string[], patterns: RegExp[]): number[] {
  const names = header.map((name) => wordsOf(name).join(' '));
  return patterns.flatMap((pattern) =>
    names.flatMap((name, column) => (pattern.test(name) ? [column] : [])),
  );
}
