import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { RunRecord } from '../../src-shared/questions/runs';
import { randomEdgeList } from '../cli/edge-lists';
import { startProbedServe, type Holdings } from '../server/probed-serve';
import { printTableHeader, printTableRow } from './markdown';

/**
 * Until then V8 grows by design: each thread's young generation doubles up to its limit,
 * and a delayed task of its own holds 30 kB of an ended thread for about two minutes.
 */
const WARM_SOLVES = 1000;
const SOLVES = WARM_SOLVES + 500;
const SOLVES_A_ROW = 100;
/** A thread outlives its answer by a moment. */
const SETTLE_MILLISECONDS = 300;
const MB = 1e6;

/** From the warm state to the end. The thread of one solve holds about 15 MB. */
const ALLOWED_GROWTH: Holdings = {
  rss: 8 * MB,
  heapUsed: 0.5 * MB,
  external: 0.5 * MB,
  threads: 0,
  descriptors: 2,
  listeners: 0,
};

type Server = Awaited<ReturnType<typeof startProbedServe>>;
type Case = [expected: string, run: (seed: number) => Promise<RunRecord>];

export async function benchmarkMemory(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'densek-bench-'));
  const server = await startProbedServe(join(folder, 'history.db'));
  try {
    checkGrowth(await solveAll(server));
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function solveAll(server: Server): Promise<Holdings[]> {
  const cases = await makeCases(server);
  // As a page does, which also looks at each answer.
  const events = await fetch(new URL('/api/events', server.url), { headers: server.headers });
  events.body?.pipeTo(new WritableStream()).catch(() => {});
  const rows: Holdings[] = [];
  printTableHeader(['Solves', 'RSS (MB)', 'Heap (MB)', 'External (MB)', 'Threads', 'Descriptors']);
  for (let done = 1; done <= SOLVES; done++) {
    const [expected, run] = cases[done % cases.length];
    const { runId, status, value } = await run(done);
    if (status !== expected) throw new Error(`Run ${runId} is ${status}, not ${expected}.`);
    if (value !== null) await server.call('getAnswer', { runId });
    if (done % SOLVES_A_ROW !== 0) continue;
    await setTimeout(SETTLE_MILLISECONDS);
    const row = await server.measure();
    const sizes = [row.rss, row.heapUsed, row.external].map((bytes) => (bytes / MB).toFixed(1));
    printTableRow([done, ...sizes, row.threads, row.descriptors]);
    if (done >= WARM_SOLVES) rows.push(row);
  }
  return rows;
}

async function makeCases(server: Server): Promise<Case[]> {
  const small = await server.addNetwork(randomEdgeList(24));
  const hard = await server.addNetwork(randomEdgeList(90));
  // Above 200 nodes, the threads share memory.
  const endless = await server.addNetwork(randomEdgeList(240));
  const solve = (k: number, seed: number) =>
    ({ task: 'solve', k, seed, threads: 2, timeLimit: 600 }) as const;
  const bound = { task: 'bound', k: 8, relaxation: 'dnn', timeLimit: 600 } as const;

  const quick: Case = ['optimal', (seed) => server.run(small, solve(4 + (seed % 9), seed))];
  const brief: Case[] = [
    ...Array<Case>(7).fill(quick),
    ['converged', () => server.run(small, { ...bound, tolerance: 1e-4 })],
    ['failed', (seed) => server.fail(small, `Failure ${seed}`)],
    ['cancelled', (seed) => server.run(endless, solve(50, seed), () => true)],
    ['cancelled', (seed) => server.run(endless, solve(50, seed), ({ value }) => value !== null)],
    ['time-limit', (seed) => server.run(endless, { ...solve(50, seed), timeLimit: 0.05 })],
  ];
  const branching: Case = [
    'optimal',
    async (seed) => requireBranching(await server.run(hard, solve(35, seed))),
  ];
  return [...brief, ...brief, branching];
}

function requireBranching(run: RunRecord): RunRecord {
  if ((run.searchNodes ?? 0) > 1) return run;
  throw new Error('The solve that is meant to branch did not: give it a harder network.');
}

/** The least of a few rows, since a reading can catch a thread that is just ending. */
function checkGrowth(rows: Holdings[]): void {
  const least = (some: Holdings[], name: keyof Holdings): number =>
    Math.min(...some.map((row) => row[name]));
  const grown = (Object.keys(ALLOWED_GROWTH) as (keyof Holdings)[]).flatMap((name) => {
    const growth = least(rows.slice(-2), name) - least(rows.slice(0, 2), name);
    return growth > ALLOWED_GROWTH[name] ? `${name} by ${growth}` : [];
  });
  if (grown.length > 0) throw new Error(`The server grew: ${grown.join(', ')}.`);
  console.log(`\nMemory is flat from solve ${WARM_SOLVES} on.`);
}
