import type { Inequality } from '../conic/inequalities';

/**
 * The inequality (s − level)(s − level − 1) ≥ 0, for s = Σ sign · y over some nodes. It holds
 * because s is a whole number. On two and three nodes these are the triangle inequalities, and
 * the form survives the fixing of a node.
 */
export interface Cut {
  /** Ascending. */
  nodes: number[];
  /** Each 1 or −1, and the first is 1. */
  signs: number[];
  level: number;
}

/** Negating s gives the same inequality, so one of the two forms is chosen. */
export function createCut(nodes: number[], signs: number[], level: number): Cut {
  if (signs[0] > 0) return { nodes, signs, level };
  return { nodes, signs: signs.map((sign) => -sign), level: -level - 1 };
}

/** Equal cuts have equal keys. Different ones rarely do, which only costs a cut. */
export function keyOf({ nodes, signs, level }: Cut): number {
  let key = level;
  for (let i = 0; i < nodes.length; i++) {
    key = Math.imul(key ^ (key >>> 15), 0x2c1b3c6d) + 2 * nodes[i] + (signs[i] > 0 ? 2 : 3);
  }
  return key & 0x3fffffff;
}

export function toInequality({ nodes, signs, level }: Cut): Inequality {
  const terms: Inequality['terms'] = [];
  for (let i = 0; i < nodes.length; i++) {
    const row = nodes[i] + 1;
    const coefficient = ((2 * level + 1) * signs[i] - 1) / 2;
    if (coefficient !== 0) terms.push([row, row, coefficient]);
    for (let j = 0; j < i; j++) terms.push([row, nodes[j] + 1, -signs[i] * signs[j]]);
  }
  return { terms, limit: (level * (level + 1)) / 2 };
}

export const FIXED_IN = -1;
export const FIXED_OUT = -2;

/**
 * The cut on the nodes that stay free, if it still says more than Y ≥ 0. `places` gives each
 * node's new number, in the same order, or how it was fixed.
 */
export function restrictCut(cut: Cut, places: Int32Array): Cut | undefined {
  const nodes: number[] = [];
  const signs: number[] = [];
  let { level } = cut;
  cut.nodes.forEach((node, i) => {
    if (places[node] === FIXED_IN) level -= cut.signs[i];
    else if (places[node] !== FIXED_OUT) {
      nodes.push(places[node]);
      signs.push(cut.signs[i]);
    }
  });
  const highest = signs.filter((sign) => sign > 0).length;
  const lowest = highest - signs.length;
  if (nodes.length < 2 || level < lowest || level >= highest) return undefined;
  const restricted = createCut(nodes, signs, level);
  const isNonNegativity = restricted.level === 0 && restricted.signs.every((sign) => sign > 0);
  return isNonNegativity ? undefined : restricted;
}
