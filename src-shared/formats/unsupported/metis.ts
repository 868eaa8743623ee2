import type { TextHead } from '../format';

const HEADER = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/;

/** A line `NODES EDGES [FLAGS [WEIGHTS]]`, and then a line of neighbours for each node. */
export function isMetis({ lines, hasAllLines, extension }: TextHead): boolean {
  const [first = '', ...rest] = lines
    .filter((line) => !line.startsWith('%'))
    .map((line) => line.trim());
  const header = HEADER.exec(first);
  if (!header || !rest.every((line) => /^[\d\s]*$/.test(line))) return false;
  const [nodes, edges] = [Number(header[1]), Number(header[2])];
  const widths = rest.filter(Boolean).map((line) => line.split(/\s+/).length);
  if (widths.length > nodes || edges === 0 || 2 * edges > nodes * (nodes - 1)) return false;
  if (!hasAllLines) return extension === 'graph' || new Set(widths).size > 2;

  const [hasSizes, hasNodeWeights, hasEdgeWeights] = [...(header[3] ?? '').padStart(3, '0')].map(
    Number,
  );
  const perNode = hasSizes + hasNodeWeights * Number(header[4] ?? 1);
  if (hasEdgeWeights && widths.some((width) => (width - perNode) % 2 !== 0)) return false;
  const expected = nodes * perNode + 2 * edges * (1 + hasEdgeWeights);
  return rest.length >= nodes && widths.reduce((sum, width) => sum + width, 0) === expected;
}
