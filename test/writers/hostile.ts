import fc from 'fast-check';
import type { Network } from '../../src-shared/network/network';

// prettier-ignore
export const HOSTILE_NAMES = [
  '=1+1', '+1', '-x', '-5', '@SUM(A1)', "'=quoted", "'", "O'Neil", '"', '"a"', 'a,b', 'a;b', 'a|b',
  'two words', '#tag', '%d', '# note', '<b>&amp;</b>', ']]>', '<!--', '007', '7', '1e3', '1,5',
  'NaN', 'null', 'TRUE', '__proto__', 'constructor', 'source', 'target', '_x0041_', 'back\\slash',
  'Ünï', '日本語', '😀', '{', '[', 'graph', '*Vertices', 'a  b',
];

const WEIGHTS = [1, 0, -2.5, 0.1 + 0.2, 1234, 1.234, 1e-9, 3e21];

/** Up to eight nodes, whose ids and labels are made of the given pieces. */
export function hostileNetworks(pieces: string[]): fc.Arbitrary<Network> {
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.join(''));
  const node = fc.record({
    id: text,
    label: fc.option(text),
    note: fc.option(text.map((value) => `${value} note`)),
    size: fc.option(fc.constantFrom(...WEIGHTS)),
  });
  const nodes = fc.uniqueArray(node, { selector: ({ id }) => id, minLength: 1, maxLength: 8 });
  const weights = fc.array(fc.option(fc.constantFrom(...WEIGHTS), { freq: 2 }), {
    minLength: 28,
    maxLength: 28,
  });
  return fc.tuple(nodes, weights, fc.boolean()).map(([nodes, weights, isPlain]) => {
    const edges = nodes
      .flatMap((_, target) => nodes.slice(0, target).map((_, source) => ({ source, target })))
      .flatMap((pair, index) =>
        weights[index] === null ? [] : { ...pair, weight: weights[index] },
      );
    const columns = ['note', 'size'] as const;
    return {
      ids: nodes.map(({ id }) => id),
      labels: nodes.map(({ id, label }) => (isPlain ? id : (label ?? id))),
      attributes: isPlain
        ? []
        : columns.map((name) => ({ name, values: nodes.map((n) => n[name]) })),
      nodeWeights: new Float64Array(nodes.length),
      sources: Int32Array.from(edges, ({ source }) => source),
      targets: Int32Array.from(edges, ({ target }) => target),
      weights: Float64Array.from(edges, ({ weight }) => (isPlain ? 1 : weight)),
    };
  });
}

/** A path through nodes of these names, with weights 1, 2, 3 and so on. */
export function pathOf(ids: string[]): Network {
  const steps = ids.slice(1);
  return {
    ids,
    labels: ids,
    attributes: [],
    nodeWeights: new Float64Array(ids.length),
    sources: Int32Array.from(steps, (_, step) => step),
    targets: Int32Array.from(steps, (_, step) => step + 1),
    weights: Float64Array.from(steps, (_, step) => step + 1),
  };
}
