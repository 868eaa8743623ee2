import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type MergeOptions, NetworkBuilder } from '../../src-shared/network/builder';
import { NoticeLog } from '../../src-shared/network/notices';
import { edgeCount, nodeCount, totalWeight } from '../../src-shared/network/statistics';

type Edge = [source: number, target: number, weight: number];

function build(edges: Edge[], options: MergeOptions = {}) {
  const notices = new NoticeLog();
  const builder = new NetworkBuilder(options, notices);
  for (const [source, target, weight] of edges) builder.addEdge(`${source}`, `${target}`, weight);
  return { network: builder.build(), notices };
}

const repeats = (...weights: number[]) => weights.map((weight): Edge => [1, 2, weight]);
const sum = (values: number[]) => values.reduce((a, b) => a + b);
const RULES = {
  max: (values: number[]) => Math.max(...values),
  sum,
  mean: (values: number[]) => sum(values) / values.length,
  first: (values: number[]) => values[0],
};

test.each(['max', 'sum', 'mean', 'first'] as const)('merges by %s, then filters', (duplicates) => {
  const edge = fc.tuple(fc.nat(4), fc.nat(4), fc.integer({ min: -5, max: 5 }));
  const options = fc.record({
    minWeight: fc.constantFrom(-Infinity, 0, 2),
    selfLoops: fc.constantFrom('drop' as const, 'keep' as const),
  });
  const property = fc.property(fc.array(edge, { size: 'medium' }), options, (edges, chosen) => {
    const { network } = build(edges, { ...chosen, duplicates });
    const { ids, sources, targets, weights, nodeWeights } = network;
    expect(new Set(ids)).toEqual(new Set(edges.flatMap(([a, b]) => [`${a}`, `${b}`])));
    for (let a = 0; a < ids.length; a++) {
      for (let b = a; b < ids.length; b++) {
        const pair = [ids[a], ids[b]].sort().join();
        const listed = edges.filter(([s, t]) => [s, t].sort().join() === pair).map((e) => e[2]);
        const merged = listed.length > 0 ? [RULES[duplicates](listed)] : [];
        const kept = merged.filter((weight) => weight >= chosen.minWeight);
        if (a === b) expect(nodeWeights[a]).toBe(chosen.selfLoops === 'keep' ? (kept[0] ?? 0) : 0);
        else
          expect([...weights].filter((_, e) => sources[e] === a && targets[e] === b)).toEqual(kept);
      }
    }
  });
  fc.assert(property, { seed: 2, numRuns: 80 });
});

test('the mean of equal weights is that weight', () => {
  expect(build(repeats(0.1, 0.1, 0.1), { duplicates: 'mean' }).network.weights[0]).toBe(0.1);
});

test.each([
  [[2, 2], { 'repeated-pairs': 1 }],
  [[2, 3], { 'repeated-pairs': 1, 'conflicting-weights': 1 }],
  [[0, 2, -2], { 'repeated-pairs': 2, 'conflicting-weights': 1, 'conflicting-signs': 1 }],
  [[1, 1, 1, 1, 1, 1, 1, 1, -1, 1], { 'repeated-pairs': 9, 'conflicting-signs': 1 }],
])('counts the repeats %j by kind', (weights, counts) => {
  const notices = build(repeats(...weights)).notices.list();
  expect(Object.fromEntries(notices.map(({ kind, count }) => [kind, count]))).toEqual(counts);
});

test('a notice counts every case and shows five', () => {
  const { notices } = build(Array.from({ length: 8 }, (_, node): Edge => [node, node, 1]));
  const examples = ['0', '1', '2', '3', '4'];
  expect(notices.list()).toMatchObject([{ kind: 'self-loops', count: 8, examples }]);
});

test('grows to many edges and adds their weights without noise', () => {
  const { network } = build(Array.from({ length: 70_000 }, (_, i): Edge => [i, i + 1, 0.1]));
  expect([nodeCount(network), edgeCount(network)]).toEqual([70_001, 70_000]);
  expect(totalWeight(network)).toBe(7000);
  expect(network.sources.every((node, e) => node === e && network.targets[e] === e + 1)).toBe(true);
});
