import { expect, test } from 'vitest';
import { AveragedDual } from '../../src-shared/conic/averaged-dual';
import { DualBound } from '../../src-shared/conic/dual-bound';
import { toProblem } from '../../src-shared/problem';
import { separateTriangles } from '../../src-shared/relaxations/triangles';
import { optimumOf } from '../support/brute-force';
import { randomProblems } from '../support/graphs';
import { iterate, NO_DEADLINE } from '../support/iteration';

test('the average of multipliers gives true bounds while cuts come and go, and at times lower ones', () => {
  let lower = 0;
  for (const { graph, k, name } of randomProblems(2)) {
    if (k < 2 || k >= graph.nodeWeights.length) continue;
    const optimum = optimumOf(toProblem(graph, k));
    const { state, pool } = iterate(toProblem(graph, k), 1);
    const average = new AveragedDual(state);
    for (let round = 0; round < 40; round++) {
      pool.renew(separateTriangles(state.y, { threshold: 0.005, count: 40, tripleNodes: 50 }));
      state.advance(2, NO_DEADLINE);
      const certificate = average.certificate();
      expect(certificate.proves(optimum - 1e-15 * state.model.unit), name).toBe(false);
      const bound = certificate.prove(0, NO_DEADLINE);
      expect(bound, name).toBeGreaterThanOrEqual(optimum);
      if (bound < new DualBound(state).prove(0, NO_DEADLINE)) lower++;
    }
  }
  expect(lower).toBeGreaterThan(0);
});
