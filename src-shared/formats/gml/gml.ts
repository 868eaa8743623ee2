import { AttributedEdges } from '../edge-attributes';
import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from '../format';
import { parseDecimal } from '../text/numbers';
import { forEachRecord, type GmlRecord } from './records';

/** `graph [`, after nothing but keys with plain values, such as `Creator "…"`. */
const OPENING = /^\s*(?:[a-z]\w*\s+(?:"[^"]*"\s*|[-+.\d]+\s+)){0,20}graph\s*\[/i;

export const gml: Format = { name: 'gml', extensions: ['gml'], recognises, read };

function recognises({ text }: TextHead): boolean {
  return OPENING.test(text.replace(/^[ \t]*#.*/gm, ''));
}

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const { decodeHTMLStrict } = await import('entities/decode');
  const edges = new AttributedEdges(context);
  await forEachRecord(chunks, (record) => {
    for (const key of record.quotedKeys) {
      record.fields.set(key, decodeHTMLStrict(record.fields.get(key) ?? ''));
    }
    if (record.kind === 'node') return addNode(record, context);
    const source = takeId(record, 'source');
    const target = takeId(record, 'target');
    if (source && target) edges.add(source, target, record.fields, record.line);
    else context.builder.skipBrokenRecord(record.line, 'an edge needs a source and a target');
  });
  return edges.finish(true);
}

function addNode(record: GmlRecord, { builder, notices }: ReadContext): void {
  const { nodes } = builder;
  const ownId = takeId(record, 'id');
  const label = take(record, 'label') || take(record, 'name');
  const id = ownId || label;
  if (!id) return builder.skipBrokenRecord(record.line, 'a node needs an id');
  if (nodes.has(id)) {
    const message = 'Nodes with the id of an earlier node were merged into it.';
    return notices.add('repeated-nodes', message, () => `line ${record.line}: ${id}`);
  }
  const node = nodes.intern(id);
  if (label) nodes.setLabel(node, label);
  for (const [key, text] of record.fields) {
    const number = record.quotedKeys.has(key) ? NaN : parseDecimal(text);
    nodes.setAttribute(node, key, Number.isNaN(number) ? text : number);
  }
}

/** A bare id is an integer, so `01`, `+1` and `1.0` are all the node 1. */
function takeId(record: GmlRecord, name: string): string | undefined {
  const isQuoted = [...record.quotedKeys].some((key) => key.toLowerCase() === name);
  const text = take(record, name);
  return isQuoted ? text : text?.replace(/^\+?0{0,20}(\d+)(?:\.0*)?$/, '$1');
}

/** Removes a field, so that those that remain are the attributes. */
function take({ fields }: GmlRecord, name: string): string | undefined {
  const key = fields.has(name) ? name : [...fields.keys()].find((k) => k.toLowerCase() === name);
  if (key === undefined) return undefined;
  const text = fields.get(key);
  fields.delete(key);
  return text;
}
