const HEADER = /^\s*(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d{1,3}))?)?\s*$/;
export const COMMENT = /^\s*%/;

export interface Header {
  nodes: number;
  edges: number;
  /** The names of the numbers that start each node's line. */
  attributes: string[];
  /** The count of numbers for each neighbour: 2 with edge weights. */
  stride: number;
}

export function parseHeader(line: string): Header | undefined {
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

export function fieldsOf(line: string): string[] {
  return line.match(/\S+/g) ?? [];
}
