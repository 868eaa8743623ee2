import type { AttributeValue } from '../network/network';
import { declareNode, guessedValue } from './declare-node';
import { AttributedEdges } from './edge-attributes';
import type { Format, FormatFindings, ReadContext, TextInput } from './format';
import { malformedLine } from './malformed-line';
import { reportSkippedLine } from './skipped-line';
import { forEachLine } from './text/lines';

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
    if (line.trim() === '') return;
    // Among the records, #tag is a name.
    if (columns ? /^#+(\s|$)/.test(line) : line.startsWith('#')) {
      return reportSkippedLine(context, number, line);
    }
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
    const [source, target] = [takeEnd(row, 'node1'), takeEnd(row, 'node2')];
    const filled = [...row].filter(([, text]) => !isMissing(text));
    edges.add(source, target, new Map(filled.map(([{ name }, text]) => [name, text])), number);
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

/** Removes the column so named, or else the first, so that those that remain are the attributes. */
function takeEnd(row: Map<Column, string>, name: string): string {
  const columns = [...row.keys()];
  const column = columns.find((each) => each.name.toLowerCase() === name) ?? columns.at(0);
  if (!column) return '';
  const text = row.get(column) ?? '';
  row.delete(column);
  return text;
}

function addNode(row: Map<Column, string>, line: number, context: ReadContext): void {
  // The first column is the key, even where a later one is called "name".
  const [[, id], ...others] = row;
  const attributes = new Map<string, AttributeValue>();
  for (const [{ name, isText }, text] of others) {
    if (!isMissing(text)) attributes.set(name, isText ? text : guessedValue(text));
  }
  declareNode({ id, attributes, line }, context);
}

/** Gephi reads `null` as no value. */
function isMissing(text: string): boolean {
  return /^(null)?$/i.test(text);
}
