import { expect, test } from 'vitest';
import { toProblem, type Problem } from '../../../src-shared/problem';
import { heaviestEdgesBound, starBound } from '../../../src-shared/search/reduction/cheap-bounds';
import { Loads } from '../../../src-shared/search/reduction/loads';
import { optimumOf } from '../../support/brute-force';
import { graphOf, randomProblems } from '../../support/graphs';

function loadBound(problem: Problem, sweeps: number) {
  const loads = new Loads(problem);
  for (let sweep = 0; sweep < sweeps; sweep++) loads.balance();
  return loads.bound();
}

test.each([
  ['the heaviest edges', heaviestEdgesBound],
  ['the stars', starBound],
  ['the first loads', (problem: Problem) => loadBound(problem, 0)],
  ['the balanced loads', (problem: Problem) => loadBound(problem, 40)],
])('%s bound the optimum, and sometimes meet it', (_, boundOf) => {
  let tight = 0;
  for (const { graph, name } of randomProblems(4, 8)) {
    for (let k = 1; k <= 8; k++) {
      const problem = toProblem(graph, k);
      const [bound, optimum] = [boundOf(problem), optimumOf(problem)];
      expect(bound, name).toBeGreaterThanOrEqual(optimum);
      if (k > 1 && optimum > 0 && bound < optimum * (1 + 1e-9)) tight++;
    }
  }
  expect(tight).toBeGreaterThan(5);
});

test('balancing brings the loads down to the densest part', () => {
  const clique = [0, 1, 2, 3].flatMap((j) => Array.from({ length: j }, (_, i) => [i, j, 1]));
  const problem = toProblem(graphOf([0, 0, 0, 0, 0], [...clique, [3, 4, 1]]), 3);
  expect(loadBound(problem, 0)).toBeGreaterThan(5);
  expect(loadBound(problem, 40)).toBeCloseTo(4.5, 6);
});
