// The entry of a thread that solves cases until none is left, so that it warms up only once.
import { parentPort, workerData } from 'node:worker_threads';
import type { Measurement } from '../../src-shared/api/paper';
import { toleranceOf } from '../../src-shared/experiments/paper-check';
import { paperInstance } from '../../src-shared/experiments/paper-instances';
import { relax } from '../../src-shared/search/relax';
import type { PaperWork } from './run-paper';

const { cases, timeLimit, taken } = workerData as PaperWork;
const take = (): number => Atomics.add(taken, 0, 1);

for (let index = take(); index < cases.length; index = take()) {
  const { instance, relaxation } = cases[index];
  const { network, k } = paperInstance(instance);
  const outcome = relax(network, {
    k,
    relaxation,
    timeLimit,
    tolerance: toleranceOf(cases[index]),
  });
  const { upperBound, value, iterations, seconds, status } = outcome;
  const figures = { upperBound, value, iterations, seconds, status };
  parentPort?.postMessage({ instance, relaxation, ...figures } satisfies Measurement);
}
