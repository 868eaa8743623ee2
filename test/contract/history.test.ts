// One script from start to end: each step uses the runs of the steps before it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli, startCli } from '../cli/run-cli';
import { temporaryFolder } from '../cli/temporary-folder';
import { ask, expectEvents, readDocument, TRIANGLES } from './script';

const folder = temporaryFolder();
const at = (name: string) => join(folder.path, name);
const read = (name: string) => readFileSync(at(name), 'utf8');
const triangles = folder.write('triangles.txt', TRIANGLES);
const db = ['--db', at('history.db')];

it('saves to DENSEK_DB or --db with the defaults, and nowhere with --no-save', async () => {
  const solve = ['solve', triangles, '-k', '3', '--json'];
  const launch = { env: { DENSEK_DB: at('history.db') } };
  const unsaved = readDocument('solve', await startCli([...solve, '--no-save'], launch).finished);
  expect([unsaved.runId, existsSync(at('history.db'))]).toEqual([null, false]);
  expect(readDocument('solve', await startCli(solve, launch).finished).runId).toBe(1);
  await ask('bound', ['bound', triangles, '-k', '3', '--relaxation', 'dnn', ...db]);

  const runs = await ask('history list', ['history', 'list', ...db]);
  expect(runs).toMatchObject([
    { runId: 2, status: 'converged', request: { timeLimit: 60, tolerance: 1e-6 } },
    { runId: 1, status: 'optimal', request: { timeLimit: 60, gap: 0, seed: 1 } },
  ]);
  // No limit, so all cores.
  expect(runs[1].request.threads).toBeUndefined();
});

it('shows, compares, reports and converts runs', async () => {
  expect((await ask('history show', ['history', 'show', '1', ...db])).value).toBe(9);
  const { runs } = await ask('history compare', ['history', 'compare', '1', '2', ...db]);
  expect(runs).toMatchObject([{ runId: 1 }, { runId: 2 }]);
  await ask('report', ['report', '1', '2', '-o', at('report.html'), ...db]);
  expect(read('report.html')).toMatch(/^<!doctype html>/i);
  await ask('convert', ['convert', '--run', '1', '-o', at('best.graphml'), ...db]);
  expect(read('best.graphml').match(/<edge /g)).toHaveLength(3);
});

it('converts a file to a model', async () => {
  await ask('convert', [
    'convert',
    triangles,
    '-o',
    at('m.dat-s'),
    '-k',
    '3',
    '--relaxation',
    'sdr1',
  ]);
  expect(read('m.dat-s')).toContain('sdr1');
});

it('runs a shard of an experiment, in which a run can be failed', async () => {
  const plan = { name: 'Plan', networks: ['triangles.txt'], k: [7, 8] };
  const args = [
    folder.write('plan.json', JSON.stringify(plan)),
    '--shard',
    '2/2',
    '--db',
    at('shard.db'),
  ];
  const run = await runCli(['experiment', ...args, '--json', '--progress', 'json']);
  expect(readDocument('experiment', run)).toMatchObject({ total: 1, runs: [{ status: 'failed' }] });
  expectEvents(run, 'progress of experiment');
});

it('backs up, deletes, restores and merges', async () => {
  await ask('history backup', ['history', 'backup', at('copy.db'), ...db]);
  expect(await ask('history delete', ['history', 'delete', '1', '2', ...db])).toMatchObject({
    deleted: [1, 2],
  });
  expect(await ask('history restore', ['history', 'restore', '2', ...db])).toMatchObject({
    restored: [2],
  });
  const sources = [at('copy.db'), at('shard.db')];
  const { merged } = await ask('history merge', [
    'history',
    'merge',
    ...sources,
    '--db',
    at('all.db'),
  ]);
  expect(merged).toMatchObject([{ runs: 2 }, { runs: 1 }]);
});

it('repeats the paper, with a report', async () => {
  const args = ['paper', '--instances', 'P25-1', '--threads', '1', '-o', at('paper.html')];
  expect(await ask('paper', args)).toMatchObject({ differs: 0, unfinished: 0 });
  expect(read('paper.html')).toMatch(/^<!doctype html>/i);
});
