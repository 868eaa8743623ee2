import type { TextHead } from '../format';
import { nodeNumber } from '../numbered-nodes';
import { COMMENT, fieldsOf, parseHeader } from './lines';

/** Every edge is on the lines of both its ends, which an edge list all but never mimics. */
export function isMetis({ lines, hasAllLines, extension }: TextHead): boolean {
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
