import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli, runJson, startCli } from './run-cli';
import { temporaryFolder } from './temporary-folder';

const folder = temporaryFolder();
const db = (name: string) => ['--db', join(folder.path, name)];
const writePlan = (name: string, plan: object) =>
  folder.write(name, JSON.stringify({ name, ...plan }));
const experiment = (...args: string[]) => runJson(['experiment', ...args]);

folder.write('data/kite.txt', 'a b 2\nb c 3\na c 4\nc d 1\n');
const kite = writePlan('kite.json', {
  networks: [
    'data/kite.txt',
    { path: 'data/kite.txt', name: 'plain', options: { unweighted: true } },
  ],
  k: [9, 2, 3],
});

it('gives the same runs in three merged shards as in one piece', async () => {
  const whole = await experiment(kite, ...db('whole.db'));
  expect(whole).toMatchObject({ total: 6, finished: 6, failed: 2, left: 0, reused: 0 });
  expect(whole.runs.map((run) => run.value)).toEqual([null, 4, 9, null, 1, 3]);

  const shards = [1, 2, 3].map((index) => join(folder.path, `shards/${index}.db`));
  for (const [index, path] of shards.entries()) {
    expect((await experiment(kite, '--shard', `${index + 1}/3`, '--db', path)).total).toBe(2);
  }
  const sources = () => [
    readdirSync(join(folder.path, 'shards')),
    shards.map((path) => readFileSync(path, 'hex')),
  ];
  const before = sources();
  const { merged } = await runJson(['history', 'merge', ...shards, ...shards, ...db('all.db')]);
  expect(merged.map(({ runs }) => runs)).toEqual([2, 2, 2, 0, 0, 0]);
  expect(merged.map(({ networks }) => networks)).toEqual([2, 0, 0, 0, 0, 0]);
  expect(sources()).toEqual(before);

  const united = await experiment(kite, ...db('all.db'));
  const answers = ({ runs }) =>
    runs.map((run) => [
      run.position,
      run.request,
      run.status,
      run.value,
      run.upperBound,
      run.error,
    ]);
  expect(united.reused).toBe(6);
  expect(answers(united)).toEqual(answers(whole));
});

it('resumes after SIGKILL and Ctrl-C without redoing a finished run', async () => {
  // The second run cannot end by itself, so each signal meets it.
  const plan = writePlan('long.json', {
    networks: ['paper:P80'],
    k: 20,
    methods: ['met'],
    settings: [{ timeLimit: 0.01 }, { timeLimit: 3600, tolerance: 1e-300 }],
  });
  const stopAt = (signal: NodeJS.Signals) => {
    const options = ['--threads', '1', '--progress', 'json', '--json', ...db('long.db')];
    const { child, finished } = startCli(['experiment', plan, ...options]);
    child.stderr.on('data', (text: string) => text.includes('"done":1') && child.kill(signal));
    return finished;
  };
  expect((await stopAt('SIGKILL')).status).toBeNull();
  const paused = JSON.parse((await stopAt('SIGINT')).stdout);
  expect(paused).toMatchObject({ reused: 1, finished: 1, left: 1 });
  expect(paused.runs).toMatchObject([{ runId: 1, status: 'time-limit' }, { status: 'cancelled' }]);
});

it('finishes an experiment that was killed', async () => {
  const options = ['--threads', '1', ...db('killed.db')];
  const { child, finished } = startCli(['experiment', kite, '--progress', 'json', ...options]);
  child.stderr.on('data', (text: string) => text.includes('"done":2') && child.kill('SIGKILL'));
  await finished;
  const resumed = await experiment(kite, ...options);
  expect(resumed.runs.map((run) => run.value)).toEqual([null, 4, 9, null, 1, 3]);
  expect(resumed.runs.slice(0, 2)).toMatchObject([{ runId: 1 }, { runId: 2 }]);
  const saved = await runJson(['history', 'list', ...db('killed.db')]);
  expect(saved.filter(({ status }) => status !== 'interrupted')).toHaveLength(6);
});

it('refuses a plan with a missing network before it makes a history', async () => {
  const plan = writePlan('lost.json', { networks: ['paper:P80', 'lost.txt'], k: 2 });
  const { status, stderr } = await runCli(['experiment', plan, ...db('lost.db')]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/networks\[1\].*lost\.txt/);
  expect(existsSync(join(folder.path, 'lost.db'))).toBe(false);
});
