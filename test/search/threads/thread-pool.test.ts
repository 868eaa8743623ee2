import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { workerThreads } from '../../../src-main/engine/helper-threads';
import { ThreadPool } from '../../../src-shared/search/threads/thread-pool';
import type { MessageFromHelper, Threads } from '../../../src-shared/search/threads/protocol';
import { solve } from '../../../src-shared/search/solve';
import { DEFAULT_TUNING } from '../../../src-shared/search/tuning';
import { randomGraph, randomProblems } from '../../support/graphs';
import { TUNINGS, checkedSolve } from '../promises';
import { fakeThreads, tapped } from './fake-threads';

const chunks = new URL('../../../out/main/', import.meta.url);
const builtHelper = new URL('helper-thread.js', chunks);

const HASTY = TUNINGS['branching at once'];
const BRANCHING = {
  'branching at once': HASTY,
  'heuristics on': { ...HASTY, heuristics: true },
  'a full frontier': TUNINGS['a full frontier'],
  'growing kernels': TUNINGS['growing kernels'],
  'a split network': { ...HASTY, smallestKernel: 2, firstKernel: 3, largestKernel: 10 },
};

describe.each([
  { kind: 'two real threads', size: 1, threads: workerThreads(builtHelper) },
  { kind: 'four simulated threads', size: 3, threads: fakeThreads(1) },
])('on $kind', ({ size, threads }) => {
  let answers = 0;
  const count = (report: MessageFromHelper) => {
    if (report.type === 'done') answers++;
    return report;
  };
  // One pool serves all solves, which end sooner than a thread starts. Stale work would show.
  const pool = new ThreadPool(tapped(threads, count), {
    size,
    startSeconds: 0,
    silenceSeconds: 100,
  });
  beforeAll(() => {
    pool.grow(1, 0);
    threads.wait(100);
  });
  afterAll(() => pool.close());

  test.each(Object.entries(BRANCHING))('%s: solves end optimal', (_, tuning) => {
    answers = 0;
    for (const { graph, k, name } of randomProblems(3)) {
      const { result } = checkedSolve(graph, { k }, tuning, { name, pool });
      expect(result.status, name).toBe('optimal');
    }
    expect(answers).toBeGreaterThan(0);
    expect(pool.helpers.size).toBe(size);
  });

  test.each(Object.entries(BRANCHING))('%s: early stops keep the promises', (_, tuning) => {
    const statuses = new Set();
    for (const { graph, k, name } of randomProblems(1)) {
      for (const polls of [70, 95, 150, 250, 400]) {
        statuses.add(checkedSolve(graph, { k }, tuning, { polls, name, pool }).result.status);
      }
      const { result } = checkedSolve(graph, { k, gap: 0.2 }, tuning, { name, pool });
      expect(result.gap, name).toBeLessThanOrEqual(0.2);
    }
    expect(statuses).toEqual(new Set(['cancelled', 'optimal']));
  });

  test('a deep tree with cuts ends at the optimum of one thread', () => {
    const graph = randomGraph('signed', 36, 3);
    const settings = { k: 16, timeLimit: Infinity };
    const tuning = { ...DEFAULT_TUNING, ...HASTY, checkpoint: 8, cuts: true };
    answers = 0;
    const { value, status } = solve(graph, settings, {}, tuning, pool);
    expect({ value, status }).toEqual({ value: solve(graph, settings).value, status: 'optimal' });
    expect(answers).toBeGreaterThan(0);
  });
});

describe('a solve loses nothing to a helper that', () => {
  function solveAll(threads: () => Threads) {
    return randomProblems(1).map(({ graph, k, name }) => {
      const pool = new ThreadPool(threads(), { size: 1, startSeconds: 0, silenceSeconds: 0.02 });
      expect(checkedSolve(graph, { k }, HASTY, { name, pool }).result.status, name).toBe('optimal');
      pool.close();
    });
  }

  test.each([
    { fate: 'fails', instead: { type: 'failed' } as MessageFromHelper },
    { fate: 'falls silent', instead: undefined },
  ])('$fate with work in hand', ({ instead }) => {
    const lose = vi.fn(() => instead);
    solveAll(() => tapped(fakeThreads(2), (report) => (report.type === 'ready' ? report : lose())));
    expect(lose).toHaveBeenCalled();
  });

  test('the system refuses to start', () => {
    const start = vi.fn(() => {
      throw new Error('EAGAIN');
    });
    solveAll(() => ({ start, wait: () => undefined }));
    expect(start).toHaveBeenCalled();
  });

  test('cannot load', () => {
    const pool = new ThreadPool(workerThreads(new URL('missing.js', chunks)), { size: 1 });
    pool.grow(1, 1);
    const { result } = checkedSolve(randomGraph('signed', 14, 3), { k: 7 }, HASTY, { pool });
    pool.close();
    expect(result.status).toBe('optimal');
  });
});

test('helpers start late, and fewer of them take subproblems of a large kernel', () => {
  const idle = { send: vi.fn(), receive: vi.fn(), wake: vi.fn(), end: vi.fn() };
  const pool = new ThreadPool({ start: () => idle, wait: vi.fn() }, { size: 15 });
  const sizeAt = (seconds: number) => {
    for (let i = 0; i < 20; i++) pool.grow(Infinity, seconds);
    return pool.helpers.size;
  };
  const countBounding = () =>
    [...pool.helpers].filter((helper) => (helper.hasBounded = pool.mayBound(helper))).length;
  pool.makeRoom(120);
  expect([sizeAt(0.1), sizeAt(1), countBounding()]).toEqual([0, 15, 15]);
  pool.makeRoom(2400);
  expect(idle.end).toHaveBeenCalledTimes(12);
  expect([sizeAt(1), countBounding()]).toEqual([15, 3]);
  const numbers = [...pool.helpers].map(({ number }) => number).sort((a, b) => a - b);
  expect(numbers).toEqual([...Array(15).keys()]);
});

test('all solves share one memory, in which each helper keeps one place of its own', () => {
  const threads = fakeThreads(2);
  const memories = new Set();
  const places: Set<number>[] = [];
  const start: Threads['start'] = () => {
    const [thread, own] = [threads.start(), new Set<number>()];
    places.push(own);
    return {
      ...thread,
      send(order) {
        if (order.type === 'kernel' && order.products) {
          memories.add(order.products.calls.memory);
          own.add(order.products.scratch);
        }
        thread.send(order);
      },
    };
  };
  const pool = new ThreadPool({ ...threads, start }, { size: 3, startSeconds: 0 });
  for (const { graph, k, name } of randomProblems(2)) {
    checkedSolve(graph, { k }, BRANCHING['growing kernels'], { name, pool });
  }
  expect(memories.size).toBe(1);
  expect(places.map(({ size }) => size)).toEqual([1, 1, 1]);
  expect(new Set(places.flatMap((own) => [...own])).size).toBe(3);
});
