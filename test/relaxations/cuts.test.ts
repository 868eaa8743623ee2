import { expect, test } from 'vitest';
import { Workspace } from '../../src-shared/linalg/workspace';
import {
  FIXED_IN,
  FIXED_OUT,
  createCut,
  keyOf,
  restrictCut,
  toInequality,
  type Cut,
} from '../../src-shared/relaxations/cuts';
import { separateTriangles } from '../../src-shared/relaxations/triangles';
import { subsets } from '../support/brute-force';
import { randomSymmetric } from '../support/matrices';

function words<Letter>(letters: Letter[], length: number): Letter[][] {
  if (length === 0) return [[]];
  return words(letters, length - 1).flatMap((word) => letters.map((letter) => [...word, letter]));
}

function violation(cut: Cut, entry: (i: number, j: number) => number) {
  const { terms, limit } = toInequality(cut);
  return terms.reduce((sum, [i, j, factor]) => sum + factor * entry(i - 1, j - 1), 0) - limit;
}
const violationAt = (cut: Cut, point: number[]) => violation(cut, (i, j) => point[i] * point[j]);

const CUTS = [2, 3, 4].flatMap((size) =>
  subsets(4, size).flatMap((nodes) =>
    words([1, -1], size).flatMap((signs) =>
      [-2, -1, 0, 1].map((level) => createCut(nodes, signs, level)),
    ),
  ),
);

test('every cut holds at every 0/1 point', () => {
  const points = words([0, 1], 4);
  expect(CUTS.filter((cut) => points.some((point) => !(violationAt(cut, point) <= 0)))).toEqual([]);
});

test('a restricted cut says the same about the nodes that stay free', () => {
  let survivors = 0;
  for (const fates of words([0, FIXED_IN, FIXED_OUT], 4)) {
    let free = 0;
    const places = Int32Array.from(fates, (fate) => fate || free++);
    const changed = CUTS.filter((cut) => {
      const restricted = restrictCut(cut, places);
      if (!restricted) return false;
      survivors++;
      return words([0, 1], free).some((point) => {
        const whole = Array.from(places, (place) => point[place] ?? Number(place === FIXED_IN));
        return violationAt(restricted, point) !== violationAt(cut, whole);
      });
    });
    expect(changed).toEqual([]);
  }
  expect(survivors).toBeGreaterThan(1000);
});

test('both forms of a cut have one key, and other cuts have others', () => {
  expect(keyOf(createCut([0, 2], [-1, 1], 0))).toBe(keyOf(createCut([0, 2], [1, -1], -1)));
  const distinct = new Set(CUTS.map((cut) => JSON.stringify(cut))).size;
  expect(new Set(CUTS.map(keyOf)).size).toBeGreaterThan(0.9 * distinct);
});

test.each([1, 2, 3, 4, 5])('separation finds what a naive search does, seed %d', (seed) => {
  const size = 9;
  const matrix = randomSymmetric(size + 1, seed)
    .mul(0.2)
    .add(0.45);
  const y = (i: number, j = i) => matrix.get(i + 1, j + 1);
  const expected = subsets(size, 2)
    .flatMap(([a, c]) => {
      const triples = Array.from({ length: c - a - 1 }, (_, i) => a + 1 + i).flatMap((b) => [
        y(a, b) + y(a, c) - y(b, c) - y(a),
        y(a, b) + y(b, c) - y(a, c) - y(b),
        y(a, c) + y(b, c) - y(a, b) - y(c),
        y(a) + y(b) + y(c) - y(a, b) - y(a, c) - y(b, c) - 1,
      ]);
      const pair = [y(a, c) - y(c), y(a, c) - y(a), y(a) + y(c) - y(a, c) - 1];
      return [pair.find((amount) => amount > 0.02) ?? 0, Math.max(...triples)];
    })
    .filter((amount) => amount > 0.02)
    .sort((a, b) => b - a);
  expect(expected.length).toBeGreaterThan(5);
  const iterate = new Workspace().matrix('double', size + 1, size + 1);
  matrix.to2DArray().forEach((row, i) => iterate.row(i).set(row));
  for (const count of [5, 1000]) {
    const cuts = separateTriangles(iterate, { threshold: 0.02, count, tripleNodes: size });
    expect(cuts.map((cut) => violation(cut, y))).toEqual(
      expected.slice(0, count).map((amount) => expect.closeTo(amount, 10) as number),
    );
  }
});
