import { expect, it } from 'vitest';
import { toProblem } from '../../src-shared/problem';
import { createRandom } from '../../src-shared/random';
import { solve } from '../../src-shared/search/solve';
import { allSets, bestValue, recount } from '../support/brute-force';
import { randomGraph } from '../support/graphs';

it.each(['unweighted', 'signed', 'fractional', 'node weights'])(
  'agrees with brute force under constraints, with %s graphs',
  (weighting) => {
    for (let seed = 1; seed <= 30; seed++) {
      const random = createRandom(seed);
      const graph = randomGraph(weighting, 10, seed);
      const draws = Array.from({ length: 10 }, random);
      const include = [...draws.keys()].filter((node) => draws[node] < 0.2);
      const exclude = [...draws.keys()].filter((node) => draws[node] > 0.8);
      for (let k = Math.max(1, include.length); k <= 10 - exclude.length; k++) {
        const obeys = ({ members }) =>
          include.every((node) => members.includes(node)) &&
          !exclude.some((node) => members.includes(node));
        const optimum = bestValue(allSets(toProblem(graph, k)).filter(obeys));
        const onProgress = (event) => {
          expect(obeys(event)).toBe(true);
          expect(event.members).toHaveLength(k);
          expect(event.value).toBeCloseTo(recount(graph, event.members).value, 9);
          expect(event.upperBound).toBeGreaterThanOrEqual(optimum - 1e-9);
        };
        const result = solve(graph, { k, include, exclude }, { onProgress });
        expect(result.status).toBe('optimal');
        expect(result.value).toBeCloseTo(optimum, 9);
      }
    }
  },
);

it.each([
  [{ k: 3, include: [1], exclude: [1] }, /both/],
  [{ k: 1, include: [1, 2] }, /more than k/],
  [{ k: 9, exclude: [1, 2] }, /Only 8/],
  [{ k: 2, include: [10] }, /no node/],
])('refuses %j', (settings, cause) => {
  expect(() => solve(randomGraph('unweighted', 10, 1), settings)).toThrow(cause);
});

it('never reports less than the set that it starts from', () => {
  const graph = randomGraph('signed', 60, 3);
  const best = solve(graph, { k: 12, gap: 0.5 });
  expect(solve(graph, { k: 12, timeLimit: 0 }).value).toBeLessThan(best.value);
  const values: number[] = [];
  const onProgress = ({ value }) => values.push(value);
  solve(graph, { k: 12, timeLimit: 0, start: best.members }, { onProgress });
  expect(values[0]).toBeGreaterThanOrEqual(best.value);
});
