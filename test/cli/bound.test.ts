import { expect, it } from 'vitest';
import type { BoundResult } from '../../src-shared/relaxations/types';
import { KITE, randomEdgeList } from './edge-lists';
import { runCli, runJson } from './run-cli';

const DNN = ['bound', '-', '--relaxation', 'dnn'];

it('prints the fields that scripts rely on', async () => {
  const document = await runJson<BoundResult>([...DNN, '-k', '3', '--no-save'], KITE);
  expect(Object.keys(document).join()).toBe(
    'k,relaxation,upperBound,objective,iterations,status,seconds,runId,value,members,theorem4',
  );
  expect(document).toMatchObject({ k: 3, relaxation: 'dnn', status: 'converged', runId: null });
  expect(document.upperBound).toBeGreaterThanOrEqual(3);
  expect(document.upperBound).toBeCloseTo(3, 4);
});

it.each([
  ['k = 1', KITE, 1, 0],
  ['k = n', KITE, 5, 5],
  ['no edges', 'p edge 4 0\n', 2, 0],
])('is exact for %s', async (_, input, k, optimum) => {
  const { status, upperBound } = await runJson<BoundResult>([...DNN, '-k', `${k}`], input);
  expect(status).toBe('converged');
  expect(upperBound).toBeGreaterThanOrEqual(optimum);
  expect(upperBound).toBeCloseTo(optimum, 4);
});

it('takes fewer iterations at a looser tolerance, with the k of a built-in', async () => {
  const args = ['bound', 'paper:P30', '--relaxation', 'dnn'];
  const tight = await runJson<BoundResult>(args);
  const loose = await runJson<BoundResult>([...args, '--tolerance', '1e-2']);
  expect(loose.iterations).toBeLessThan(tight.iterations);
  expect(loose.upperBound).toBeGreaterThan(tight.upperBound * (1 - 1e-5));
});

it('prints a table and a finite bound at a time limit', async () => {
  const args = [...DNN, '-k', '30', '--time-limit', '0'];
  const { status, stdout } = await runCli(args, randomEdgeList(100));
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Status +time-limit$/m);
  expect(stdout).toMatch(/^No set has more than [\d,.]+ edges among 30 nodes$/m);
});

it('prints the rounded set and the theorems of the model', async () => {
  const { stdout } = await runCli(['bound', '-', '-k', '5', '--relaxation', 'sdr-hat'], KITE);
  expect(stdout).toMatch(/^Rounded set +5$/m);
  expect(stdout).toMatch(/Mapped into sdr1 it is worth/);
  expect(stdout).toMatch(/k = n\/2 fails, as k is 5 and n is 5/);
});
