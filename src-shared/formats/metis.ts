import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from './format';
import { malformedLine } from './malformed-line';
import {
  addWeighedEdge,
  declareNumberedNodes,
  nodeNumber,
  refuseWeightOption,
} from './numbered-nodes';
import { forEachLine } from './text/lines';
import { parseDecimal } from './text/numbers';

const NAME = 'METIS';
const HEADER = /^\s*(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d{1,3}))?)?\s*$/;
const COMMENT = /^\s*%/;

interface Header {
  nodes: number;
  edges: number;
  /** The names of the numbers that start each node's line. */
  attributes: string[];
  /** The count of numbers for each neighbour: 2 with edge weights. */
  stride: number;
}

export const metis: Format = {
  name: 'metis',
  aliases: ['chaco'],
  extensions: ['metis'],
  recognises,
  read,
};

function parseHeader(line: string): Header | undefined {
  const match = HEADER.exec(line);
  if (!match) return undefined;
  const [hasSizes, hasNodeWeights, hasEdgeWeights] = [...(match[3] ?? '').padStart(3, '0')].map(
    Number,
  );
  const length = hasNodeWeights * (Number(match[4]) || 1);
  const weights = Array.from({ length }, (_, i) => (length > 1 ? `weight ${i + 1}` : 'weight'));
  return {
    nodes: Number(match[1]),
    edges: Number(match[2]),
    attributes: hasSizes ? ['size', ...weights] : weights,
    stride: 1 + hasEdgeWeights,
  };
}

function fieldsOf(line: string): string[] {
  return line.match(/\S+/g) ?? [];
}

/** Every edge is on the lines of both its ends, which an edge list all but never mimics. */
function recognises({ lines, hasAllLines, extension }: TextHead): boolean {
  const content = lines.filter((line) => !COMMENT.test(line));
  const start = content.findIndex((line) => line.trim() !== '');
  const header = parseHeader(content[start] ?? '');
  if (!header) return false;
  const { nodes, edges, attributes, stride } = header;
  const rows = content.slice(start + 1).map(fieldsOf);
  if (rows.slice(nodes).some((fields) => fields.length > 0)) return false;
  const lists = rows.map((fields) => fields.slice(attributes.length));
  const neighbours = lists.map(
    (list) =>
      new Set(list.filter((_, i) => i % stride === 0).map((text) => nodeNumber(text, nodes))),
  );
  const widths = new Set(rows.map((fields) => fields.length).filter(Boolean));
  const isNamed = extension === 'graph' || extension === 'metis';
  if (isNamed && [...widths].some((width) => width > 3) && widths.size > 1) return true;
  if (lists.some((list) => list.length % stride !== 0) || neighbours.some((set) => set.has(NaN))) {
    return false;
  }
  const isMutual = neighbours.every((set, node) =>
    [...set].every((other) => neighbours[other - 1]?.has(node + 1) ?? true),
  );
  if (!isMutual) return false;
  const listed = lists.reduce((sum, list) => sum + list.length / stride, 0);
  if (hasAllLines && listed === 2 * edges) return edges > 0 || isNamed;
  const hasWitness = neighbours.some((set, node) => [...set].some((other) => other <= node));
  return (
    widths.size > 2 || (isNamed && widths.size > 1) || (hasWitness && (isNamed || !hasAllLines))
  );
}

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  refuseWeightOption(NAME, context);
  let header: Header | undefined;
  let [node, listed, lastLine] = [0, 0, 1];
  await forEachLine(chunks, (line, number) => {
    lastLine = number;
    if (COMMENT.test(line)) return;
    const fields = fieldsOf(line);
    if (header && node < header.nodes) listed += readNode(++node, fields, header, number, context);
    else if (fields.length === 0) return;
    else if (header) throw malformedLine(NAME, number, `only ${header.nodes} nodes are declared`);
    else {
      header = parseHeader(line);
      if (!header)
        throw malformedLine(NAME, number, 'the header should be "NODES EDGES [FMT [NCON]]"');
      declareNumberedNodes(header.nodes, context);
    }
  });
  if (!header) throw malformedLine(NAME, lastLine, 'the header is missing');
  if (listed !== 2 * header.edges) {
    // With all edges there, the lines that are missing were blank ones that an editor trimmed.
    if (node < header.nodes) {
      throw malformedLine(NAME, lastLine, `the file ends after ${node} of ${header.nodes} nodes`);
    }
    const message = `The header declares ${header.edges} edges, but the file lists ${listed / 2}.`;
    context.notices.add('count-mismatch', message);
  }
  return { hasWeights: header.stride === 2 };
}

/** Returns the count of neighbours on the line. */
function readNode(
  node: number,
  fields: string[],
  { nodes, attributes, stride }: Header,
  line: number,
  context: ReadContext,
): number {
  const { builder } = context;
  attributes.slice(0, fields.length).forEach((name, i) => {
    const value = parseDecimal(fields[i]);
    if (!Number.isNaN(value)) builder.nodes.setAttribute(node - 1, name, value);
  });
  let count = 0;
  for (let i = attributes.length; i < fields.length; i += stride, count++) {
    const other = nodeNumber(fields[i], nodes);
    if (Number.isNaN(other))
      throw malformedLine(NAME, line, `a neighbour must be a number from 1 to ${nodes}`);
    addWeighedEdge([node, other], stride === 2 ? (fields[i + 1] ?? '') : '1', line, context);
  }
  return count;
}
