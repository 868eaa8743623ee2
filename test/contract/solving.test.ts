import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { randomEdgeList } from '../cli/edge-lists';
import { runCli, startCli } from '../cli/run-cli';
import { temporaryFolder } from '../cli/temporary-folder';
import { ask, expectEvents, expectShape, idsOf, readDocument, TRIANGLES } from './script';

const folder = temporaryFolder();
const triangles = folder.write('triangles.txt', TRIANGLES);
const HARD = randomEdgeList(200);
const hard = folder.write('hard.txt', HARD);
const MACHINE_READABLE = ['--json', '--progress', 'json'];

describe('solve', () => {
  it('reads gzip from standard input, and answers even if it cannot save', async () => {
    const nodes = folder.write('nodes.csv', 'id,kind\na,x\nb,x\nc,x\nd,y\ne,y\nf,y\n');
    const args = ['-', '-k', '3', '--nodes', nodes, '--db', join(triangles, 'no.db')];
    const run = await runCli(['solve', ...args, ...MACHINE_READABLE], gzipSync(TRIANGLES));
    const answer = readDocument('solve', run);
    expect(answer).toMatchObject({ k: 3, value: 9, upperBound: 9, gap: 0, status: 'optimal' });
    expect([idsOf(answer), answer.runId]).toEqual(['abc', null]);
    expectShape('solve, with attributes', answer);
    expectEvents(run, 'read', 'notice', 'progress of solve', 'warning', 'end');
  });

  it('obeys --include and --exclude in --top', async () => {
    const rules = ['--include', 'e,f', '--exclude', 'a'];
    const answer = await ask('solve --top', [
      'solve',
      triangles,
      '-k',
      '2',
      '--top',
      '2',
      ...rules,
    ]);
    expect(answer.groups.map(idsOf)).toEqual(['ef', 'bc']);
    expect(answer).toMatchObject(answer.groups[0]);
  });

  it('has an answer at a time limit, with its value recounted and its gap as defined', async () => {
    const answer = await ask('solve', ['solve', hard, '-k', '50', '--time-limit', '0']);
    const { value, upperBound, gap, status, members } = answer;
    const chosen = new Set(members.map(({ id }) => id));
    const inside = HARD.split('\n').filter((line) => line.split(' ').every((id) => chosen.has(id)));
    expect([status, chosen.size, value]).toEqual(['time-limit', 50, inside.length]);
    expect(upperBound).toBeGreaterThan(value);
    expect(gap).toBeCloseTo((upperBound - value) / upperBound, 12);
  });

  it('stops at --gap, and repeats itself with one thread and one seed', async () => {
    const args = ['solve', hard, '-k', '50', '--gap', '0.5', '--seed', '7', '--threads', '1'];
    const [first, second] = await Promise.all([ask('solve', args), ask('solve', args)]);
    expect(first.status).toBe('gap-reached');
    expect(first.gap).toBeLessThanOrEqual(0.5);
    expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  });

  it('says "to one part in a million" where the weights have no step', async () => {
    const edges = `a b ${Math.PI}\nb c ${Math.E}\na c ${Math.SQRT2}\nc d ${Math.LN2}\n`;
    const args = ['solve', folder.write('real.txt', edges), '-k', '3'];
    const [answer, { stdout }] = await Promise.all([ask('solve', args), runCli(args)]);
    expect(answer.status).toBe('optimal');
    expect(answer.upperBound).toBeGreaterThan(answer.value);
    expect(answer.gap).toBeLessThanOrEqual(1e-6);
    expect(stdout).toContain('to one part in a million');
  });

  it('takes k from a built-in', async () => {
    expect(await ask('solve', ['solve', 'paper:P25-7'])).toMatchObject({ k: 5, status: 'optimal' });
  });
});

describe('sweep', () => {
  it('solves FROM..TO:STEP with the options of solve', async () => {
    const args = ['sweep', triangles, '-k', '2..5:2', '--exclude', 'a', '--time-limit', '9'];
    const run = await runCli([...args, ...MACHINE_READABLE]);
    const { results } = readDocument('sweep', run);
    expect(results).toMatchObject([
      { k: 2, value: 3 },
      { k: 4, value: 7 },
    ]);
    expectEvents(run, 'progress of sweep');
  });

  it('takes --top too, and saves a study for each k', async () => {
    const { results } = await ask('sweep --top', ['sweep', triangles, '-k', '2..3', '--top', '2']);
    expect(results).toMatchObject([
      {
        k: 2,
        studyId: 1,
        groups: [
          { value: 4, runId: 1 },
          { value: 2, runId: 2 },
        ],
      },
      {
        k: 3,
        studyId: 2,
        groups: [
          { value: 9, runId: 3 },
          { value: 6, runId: 4 },
        ],
      },
    ]);
  });
});

describe('bound and verify', () => {
  const bound = (file: string, k: string, name: string) => [
    'bound',
    file,
    '-k',
    k,
    '--relaxation',
    name,
  ];

  it('certifies a bound, and fails with status 1 for a false one', async () => {
    const path = join(folder.path, 'proof.json');
    const run = await runCli([
      ...bound(triangles, '3', 'sdr1'),
      '--certificate',
      path,
      ...MACHINE_READABLE,
    ]);
    const { upperBound, objective, ...rest } = readDocument('bound sdr1', run);
    expect(rest).toMatchObject({ k: 3, relaxation: 'sdr1', status: 'converged' });
    expect(upperBound).toBeGreaterThanOrEqual(9);
    expect(Math.abs(upperBound - objective)).toBeLessThanOrEqual(1e-6 * upperBound);
    expectEvents(run, 'progress of bound');

    const verdict = await ask('verify', ['verify', path, triangles]);
    expect(verdict.valid).toBe(true);
    expect(verdict.upperBound).toBeCloseTo(upperBound, 6);

    const lie = JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), upperBound: 8 });
    const refusal = await runCli(['verify', '-', triangles, '--json'], lie);
    expect(readDocument('verify, failing', refusal, 1).valid).toBe(false);
  });

  it("gives the relaxation's own value, not rounded to the weights' step", async () => {
    const args = [...bound(triangles, '3', 'sdr-trace'), '--tolerance', '1e-3'];
    const { upperBound, objective, status } = await ask('bound sdr-trace', args);
    expect([status, Number.isInteger(upperBound)]).toEqual(['converged', false]);
    expect(Math.abs(upperBound - objective)).toBeLessThanOrEqual(1e-3 * upperBound);
  });

  it('has a bound at a time limit', async () => {
    const answer = await ask('bound', [...bound(hard, '50', 'dnn'), '--time-limit', '0']);
    expect(answer.status).toBe('time-limit');
    expect(answer.upperBound).toBeGreaterThan(answer.value);
  });
});

it.skipIf(process.platform === 'win32').each([
  ['solve', []],
  ['bound', ['--relaxation', 'dnn', '--tolerance', '1e-15']],
] as const)('%s prints and saves its best answer at Ctrl-C', async (command, flags) => {
  const db = ['--db', join(folder.path, `${command}.db`)];
  const question = [hard, '-k', '50', '--time-limit', '3600', ...flags];
  const { child, finished } = startCli([command, ...question, ...db, ...MACHINE_READABLE]);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  const { runId, status, value, upperBound } = readDocument(command, await finished);
  expect(status).toBe('cancelled');
  const saved = await ask('history list', ['history', 'list', ...db]);
  expect(saved).toMatchObject([{ runId, status, value, upperBound }]);
});

it.each([
  ['input', ['solve', triangles, '-k', '7'], /6 nodes.*7/],
  ['usage', ['solve', triangles, '-k', '3', '--colour'], /--colour/],
])('bad %s gets one line and status 2', async (_, args, cause) => {
  const { status, stdout, stderr } = await runCli([...args, '--json']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^densek: .+\n$/);
  expect(stderr).toMatch(cause);
});
