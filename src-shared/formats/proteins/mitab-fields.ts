/** One `database:value(description)` of the several that a MITAB cell may hold. */
export interface Field {
  database: string;
  value: string;
  description: string;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** Some writers leave a colon in a value unquoted, as in `chebi:CHEBI:38918`. */
const FIELD = new RegExp(
  String.raw`(?:^|\|)(?:(${QUOTED}|[^:|(]*):)?(${QUOTED}|[^|(]*)(?:\((${QUOTED}|[^|]*)\))?`,
  'g',
);

export function parseFields(cell = ''): Field[] {
  return [...cell.matchAll(FIELD)]
    .map(([, database, value, description]) => ({
      database: unquoted(database),
      value: unquoted(value),
      description: unquoted(description),
    }))
    .filter(({ value }) => value !== '' && value !== '-');
}

function unquoted(text = ''): string {
  return text.startsWith('"') && text.endsWith('"')
    ? text.slice(1, -1).replaceAll('\\"', '"')
    : text.trim();
}
