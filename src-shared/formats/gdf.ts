import { AttributedEdges } from './edge-attributes';
import type { Format, FormatFindings, ReadContext, TextInput } from './format';
import { malformedLine } from './malformed-line';
import { forEachLine } from './text/lines';
import { parseDecimal } from './text/numbers';

const SECTION = /^\s*(node|edge)def\s*>/i;
/** A value in double or single quotes, or a bare one, with the comma after it. */
const CELL =
  /\s*(?:"((?:[^"\\]|\\.|""){0,50000}\\?)"\s*|'((?:[^'\\]|\\.|'(?!\s*(?:,|$))){0,50000})'\s*|([^,]*))(,|$)/y;
const TEXT_TYPE = /^(var)?char|^string|^text/i;
const DEFINITION =
  /^(.*?)(?:\s+((?:(?:var)?char|string|text|bool(?:ean)?|bit|(?:tiny|small|big)?int(?:eger)?|long|double|float|real|decimal|date(?:time)?)\b.*?))??(?:\s+default\s+(.*))?$/i;
const MAX_DEFINITION_LENGTH = 500;

interface Column {
  name: string;
  isText: boolean;
  fallback: string;
}

export const gdf: Format = {
  name: 'gdf',
  recognises: ({ lines }) => SECTION.test(lines.find((line) => /^\s*[^#\s]/.test(line)) ?? ''),
  read,
};

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const edges = new AttributedEdges(context);
  let columns: Column[] | undefined;
  let [isEdge, declaresNodes] = [false, false];
  await forEachLine(chunks, (line, number) => {
    if (line.trim() === '' || (line.startsWith('#') && (!columns || !line.includes(',')))) return;
    const section = SECTION.exec(line);
    if (section) {
      isEdge = section[1].toLowerCase() === 'edge';
      declaresNodes ||= !isEdge;
      columns = line
        .slice(section[0].length)
        .split(/,(?!\s*\d+\s*\))/)
        .map(parseColumn);
      return;
    }
    if (!columns) throw malformedLine('GDF', number, 'it should start with "nodedef>"');
    const cells = splitValues(line);
    if (cells.slice(columns.length).some(Boolean)) {
      const message = 'Values beyond the declared columns were ignored.';
      context.notices.add('extra-cells', message, () => `line ${number}: ${line}`);
    }
    const row = new Map<Column, string>();
    columns.forEach((column, i) => row.set(column, cells[i] || column.fallback));
    if (!isEdge) return addNode(row, number, context);
    const [source, target] = [take(row, 'node1', true), take(row, 'node2', true)];
    const filled = [...row].filter(([, text]) => text !== '');
    if (source && target) {
      edges.add(source, target, new Map(filled.map(([{ name }, text]) => [name, text])), number);
    } else context.builder.skipBrokenRecord(number, 'an edge needs two nodes');
  });
  return edges.finish(declaresNodes);
}

function parseColumn(definition: string): Column {
  const text = definition.trim().slice(0, MAX_DEFINITION_LENGTH).replace(/\s+/g, ' ');
  const [, name = '', type = '', fallback = ''] = DEFINITION.exec(text) ?? [];
  return {
    name: splitValues(name)[0],
    isText: TEXT_TYPE.test(type),
    fallback: splitValues(fallback)[0],
  };
}

function splitValues(line: string): string[] {
  const cells: string[] = [];
  CELL.lastIndex = 0;
  for (let match = CELL.exec(line); match; match = match[4] ? CELL.exec(line) : null) {
    const quoted = match[1]?.replace(/["\\]"/g, '"') ?? match[2]?.replace(/['\\]'/g, "'");
    cells.push((quoted ?? match[3]).trim());
  }
  return cells;
}

/** Removes a value, so that those that remain are the attributes. */
function take(row: Map<Column, string>, name: string, orFirst = false): string {
  const columns = [...row.keys()];
  const named = columns.find((column) => column.name.toLowerCase() === name);
  const column = named ?? (orFirst ? columns.at(0) : undefined);
  if (!column) return '';
  const text = row.get(column) ?? '';
  row.delete(column);
  return text;
}

function addNode(row: Map<Column, string>, line: number, { builder, notices }: ReadContext): void {
  const { nodes } = builder;
  // The first column is the key, even where a later one is called "name".
  const [[key, id]] = row;
  row.delete(key);
  if (id === '') return builder.skipBrokenRecord(line, 'a node needs a name');
  if (nodes.has(id)) {
    const message = 'Nodes with the id of an earlier node were merged into it.';
    return notices.add('repeated-nodes', message, () => `line ${line}: ${id}`);
  }
  const node = nodes.intern(id);
  const label = take(row, 'label') || take(row, 'name');
  if (label) nodes.setLabel(node, label);
  for (const [{ name, isText }, text] of row) {
    const number = isText ? NaN : parseDecimal(text);
    if (text !== '') nodes.setAttribute(node, name, Number.isNaN(number) ? text : number);
  }
}
