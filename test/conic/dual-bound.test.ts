import { expect, test } from 'vitest';
import { DualBound } from '../../src-shared/conic/dual-bound';
import { paperInstance } from '../../src-shared/paper/instances';
import { toProblem } from '../../src-shared/problem';
import { createRandom } from '../../src-shared/random';
import { optimumOf } from '../support/brute-force';
import { randomProblems } from '../support/graphs';
import { iterate } from '../support/iteration';

const CASES = randomProblems(2).map((each) => ({ ...each, optimum: optimumOf(each.problem) }));

test.each([0, 1, 7, 300])('after %d iterations a bound is proven, and no false one', (count) => {
  for (const { problem, optimum, name } of CASES) {
    for (const precision of ['single', 'double'] as const) {
      const { state } = iterate(problem, count, { precision, cuts: precision === 'single' });
      const certificate = new DualBound(state);
      const bound = certificate.prove(1e-6 * state.model.unit);
      expect(bound, name).toBeGreaterThanOrEqual(optimum);
      expect(bound, name).toBeLessThan(Infinity);
      expect(certificate.proves(optimum - 1e-15 * state.model.unit), name).toBe(false);
    }
  }
});

test.each([1e-6, 0.01, 1, 1e6])('multipliers with noise of %d still give a bound', (noise) => {
  const random = createRandom(1);
  for (const { problem, optimum, name } of CASES) {
    const { state } = iterate(problem, 50, { cuts: true });
    for (const values of [state.u.data, state.rows.multipliers]) {
      values.forEach((value, i) => (values[i] = value + noise * (2 * random() - 1)));
    }
    const certificate = new DualBound(state);
    const bound = certificate.prove((1e-3 + noise) * state.model.unit);
    expect(bound, name).toBeGreaterThanOrEqual(optimum);
    expect(bound, name).toBeLessThan(Infinity);
    expect(certificate.proves(optimum - 1e-15 * state.model.unit), name).toBe(false);
  }
});

test('a certificate proves nothing false when the multipliers change after it is made', () => {
  for (const { problem, optimum, name } of CASES) {
    const { state } = iterate(problem, 50, { cuts: true });
    const certificate = new DualBound(state);
    for (let i = 0; i < state.u.rows; i++) state.u.row(i)[i] -= 1e3;
    state.penalty *= 2;
    expect(certificate.proves(optimum - 1e-3 * state.model.unit), name).toBe(false);
    expect(certificate.prove(1e-6 * state.model.unit), name).toBeLessThan(Infinity);
  }
});

test.each([NaN, Infinity])('a multiplier of %d proves nothing', (garbage) => {
  const { state } = iterate(CASES[0].problem, 5);
  state.u.row(2)[1] = garbage;
  expect(new DualBound(state).prove(1)).toBe(Infinity);
});

test("the paper's 230.912 for P80 is refused, and cuts prove less than dnn can", () => {
  const { network, k } = paperInstance('P80');
  const plain = new DualBound(iterate(toProblem(network, k), 200).state);
  expect([230.912, 312.6, 313].map((claim) => plain.proves(claim))).toEqual([false, false, true]);
  const cut = new DualBound(iterate(toProblem(network, k), 200, { cuts: true }).state);
  expect([308.5, 312].map((claim) => cut.proves(claim))).toEqual([false, true]);
});
