import { expect, test } from 'vitest';
import { Workspace } from '../../src-shared/linalg/workspace';
import { createCut, toInequality, type Cut } from '../../src-shared/relaxations/cuts';
import { separatePentagons } from '../../src-shared/relaxations/pentagons';
import { separateTriangles } from '../../src-shared/relaxations/triangles';
import { subsets } from '../support/brute-force';

const SIZE = 8;
const SEPARATION = { threshold: 0.01, count: 100, tripleNodes: SIZE };
const SEEDS = subsets(SIZE, 3).map((nodes) => createCut(nodes, [1, 1, 1], 1));

function matrixOf(entry: (i: number, j: number) => number) {
  const y = new Workspace().matrix('double', SIZE + 1, SIZE + 1);
  for (let i = 0; i < SIZE; i++) for (let j = 0; j <= i; j++) y.row(i + 1)[j + 1] = entry(i, j);
  return y;
}

function violation(cut: Cut, entry: (i: number, j: number) => number) {
  const { terms, limit } = toInequality(cut);
  return terms.reduce((sum, [i, j, factor]) => sum + factor * entry(i - 1, j - 1), 0) - limit;
}

test('finds valid cuts at a point that meets every triangle inequality', () => {
  // Five nodes at one half each, whose sum is always 2.5.
  const entry = (i: number, j: number) => (i === j ? 0.5 : i < 5 && j < 5 ? 0.1875 : 0.25);
  expect(separateTriangles(matrixOf(entry), SEPARATION)).toEqual([]);
  const cuts = separatePentagons(matrixOf(entry), SEEDS, SEPARATION);
  expect(cuts.map(({ nodes }) => nodes)).toContainEqual([0, 1, 2, 3, 4]);
  for (const cut of cuts) {
    expect(violation(cut, entry)).toBeGreaterThan(SEPARATION.threshold);
    for (let bits = 0; bits < 2 ** SIZE; bits++) {
      expect(violation(cut, (i, j) => (bits >> i) & (bits >> j) & 1)).toBeLessThanOrEqual(0);
    }
  }
});

test('finds none at a mixture of real sets', () => {
  const sets = subsets(SIZE, 3).filter((_, index) => index % 5 === 0);
  const entry = (i: number, j: number) =>
    sets.filter((set) => set.includes(i) && set.includes(j)).length / sets.length;
  expect(separatePentagons(matrixOf(entry), SEEDS, SEPARATION)).toEqual([]);
});
