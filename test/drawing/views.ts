import type { Inks } from '../../src-shared/palette';
import type { GraphView } from '../../src-shared/drawing/view';

export const INKS: Inks = {
  background: '#ffffff',
  text: '#000000',
  muted: '#555555',
  accent: '#2a5bd7',
  good: '#008800',
  bad: '#cc0000',
};

export function viewOf(ids: string[], pairs: [number, number][]): GraphView {
  const nodes = ids.map((id, node) => {
    const degree = pairs.filter((pair) => pair.includes(node)).length;
    return { id, label: id, degree, strength: degree, values: [] };
  });
  const edges = pairs.map(([source, target]): [number, number, number] => [source, target, 1]);
  const totals = { totalNodes: ids.length, totalEdges: pairs.length, omittedEdges: 0 };
  return { scope: 'whole', nodes, edges, attributes: [], ...totals };
}

/** Cliques of 8 in a chain, with ids counting from "0". */
export function chainOfCliques(cliques: number): GraphView {
  const ids = Array.from({ length: 8 * cliques }, (_, node) => String(node));
  const pairs: [number, number][] = [];
  for (let node = 1; node < ids.length; node++) {
    const first = node % 8 === 0 ? node - 1 : node - (node % 8);
    for (let other = first; other < node; other++) pairs.push([other, node]);
  }
  return viewOf(ids, pairs);
}
