import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Job, JobSource } from '../../src-main/jobs/job';
import { JobPool } from '../../src-main/jobs/pool';
import type { Network } from '../../src-shared/network/network';
import { KITE, randomEdgeList } from '../cli/edge-lists';

const chunks = new URL('../../out/main/', import.meta.url);
const builtWorker = new URL(
  readdirSync(chunks).filter((name) => name.startsWith('worker-'))[0],
  chunks,
);

const textSource = (text: string): JobSource => ({
  name: 'test',
  chunks: [new TextEncoder().encode(text)],
  options: {},
});

const quickJob: Job<'inspect'> = { task: 'inspect', source: textSource(KITE), settings: {} };
const endlessJob: Job<'solve'> = {
  task: 'solve',
  source: textSource(randomEdgeList(200)),
  settings: { k: 50, timeLimit: 3600 },
};
const cancelledEarly = { ok: false, error: { kind: 'cancelled' } };

it('solves a network that is already in memory, and streams its progress', async () => {
  const network: Network = {
    ids: ['1', '2', '3'],
    labels: ['Ann', 'Bo', 'Cy'],
    attributes: [],
    nodeWeights: new Float64Array(3),
    sources: Int32Array.of(0, 1),
    targets: Int32Array.of(1, 2),
    weights: Float64Array.of(2, 5),
  };
  const values: number[] = [];
  const { outcome } = new JobPool(builtWorker, 1).submit(
    { task: 'solve', source: { network }, settings: { k: 2 } },
    { onProgress: ({ value }) => values.push(value) },
  );
  expect(await outcome).toMatchObject({
    ok: true,
    summary: { nodes: 3, edges: 2, totalWeight: 7, weighted: true },
    result: { value: 5, members: [1, 2], namedMembers: [{ label: 'Bo' }, { label: 'Cy' }] },
  });
  expect(values.at(-1)).toBe(5);
});

it('starts a queued job only when a place is free, in order', async () => {
  const pool = new JobPool(builtWorker, 1);
  const events: string[] = [];
  await Promise.all(
    ['a', 'b', 'c'].map(async (name) => {
      await pool.submit(quickJob, { onRead: () => events.push(`read ${name}`) }).outcome;
      events.push(`done ${name}`);
    }),
  );
  expect(events).toEqual(['read a', 'done a', 'read b', 'done b', 'read c', 'done c']);
});

describe('cancelling', () => {
  it('runs one job beside another, which then returns its best answer so far', async () => {
    const pool = new JobPool(builtWorker, 2);
    let onProgress = (): void => {};
    const hasAnswer = new Promise<void>((resolve) => (onProgress = resolve));
    const endless = pool.submit(endlessJob, { onProgress });
    expect(await pool.submit(quickJob).outcome).toMatchObject({ ok: true });
    await hasAnswer;
    endless.cancel();
    expect(await endless.outcome).toMatchObject({ result: { status: 'cancelled', k: 50 } });
  });

  it('drops a queued job and one that is still reading, and goes on to the next', async () => {
    const pool = new JobPool(builtWorker, 1);
    const [reading, queued, next] = [endlessJob, endlessJob, quickJob].map((job: Job) =>
      pool.submit(job),
    );
    queued.cancel();
    reading.cancel();
    expect(await queued.outcome).toMatchObject(cancelledEarly);
    expect(await reading.outcome).toMatchObject(cancelledEarly);
    expect(await next.outcome).toMatchObject({ ok: true });
  });

  it('cancels everything at once', async () => {
    const pool = new JobPool(builtWorker, 1);
    const handles = [pool.submit(endlessJob), pool.submit(endlessJob)];
    await pool.cancelAll();
    for (const { outcome } of handles) expect(await outcome).toMatchObject(cancelledEarly);
  });
});

describe('errors', () => {
  it('tells bad input from a fault', async () => {
    const pool = new JobPool(builtWorker, 1);
    const badInput = pool.submit({ ...quickJob, source: textSource('') });
    const fault = pool.submit({ ...quickJob, source: { network: {} as Network } });
    expect(await badInput.outcome).toMatchObject({ ok: false, error: { kind: 'input' } });
    expect(await fault.outcome).toMatchObject({ ok: false, error: { kind: 'fault' } });
  });

  it('fails a job that is not plain data, and frees its place', async () => {
    const pool = new JobPool(builtWorker, 1);
    const proxied = pool.submit(new Proxy(quickJob, {}));
    expect(await proxied.outcome).toMatchObject({ ok: false, error: { kind: 'fault' } });
    expect(await pool.submit(quickJob).outcome).toMatchObject({ ok: true });
  });

  it.each([
    ['process.exit(3)', 'exit code 3'],
    ['throw new Error("crashed")', 'crashed'],
    ['new ArrayBuffer(2 ** 52)', 'out of memory'],
    // As Node reports a full heap, which would take gigabytes to bring about.
    ['throw Object.assign(new Error(), { code: "ERR_WORKER_OUT_OF_MEMORY" })', 'out of memory'],
    // A worker's stack is deeper than that of the thread that decodes its messages.
    ['parentPort.postMessage(Array(4000).fill().reduce((a) => ({ a }), {}))', 'call stack'],
  ])('fails only the job of a worker that dies by %s', async (death, cause) => {
    const entry = `
      import { parentPort, workerData } from 'node:worker_threads';
      if (workerData.job.task === 'solve') ${death};
      await import(${JSON.stringify(builtWorker)});`;
    const pool = new JobPool(new URL(`data:text/javascript,${encodeURIComponent(entry)}`), 2);
    const [beside, dying, after] = await Promise.all(
      [quickJob, endlessJob, quickJob].map((job: Job) => pool.submit(job).outcome),
    );
    expect(dying).toMatchObject({ ok: false, error: { kind: 'fault' } });
    expect(dying.ok || dying.error.message).toContain(cause);
    expect([beside.ok, after.ok]).toEqual([true, true]);
  });
});
