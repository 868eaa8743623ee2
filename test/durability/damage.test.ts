import { copyFileSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { openSqlite } from '../../src-main/store/driver';
import type { History } from '../../src-main/store/history';
import { KITE } from '../cli/edge-lists';
import { runCli, startCli } from '../cli/run-cli';
import { REQUEST, addEdge, addRun, edge, newPath, open, query } from '../store/fixtures';
import { startApp } from './app';
import { withRoom } from './full-disk';
import { inspect } from './inspect';

const PAGE = 4096;
const RUNS = 60;

function makeHistory(): string {
  const history = open();
  for (let count = 0; count < RUNS; count++) {
    history.finishRun(addRun(history), { status: 'optimal', value: count, upperBound: count });
  }
  history.close();
  return history.path;
}

function damage(path: string, change: (bytes: Buffer) => Buffer): Buffer {
  const bytes = change(readFileSync(path));
  writeFileSync(path, bytes);
  return bytes;
}

/** Returns how many runs the page held. */
function damageMiddleOfRuns(path: string): number {
  const leaves = "FROM dbstat WHERE name = 'runs' AND pagetype = 'leaf'";
  const [page, runs] = ['pageno', 'ncell'].map((column) =>
    Number(query(path, `SELECT ${column} ${leaves}`)[1]),
  );
  damage(path, (bytes) => bytes.fill(0xab, (page - 1) * PAGE, page * PAGE));
  return runs;
}

function asidesOf(path: string): string[] {
  return readdirSync(dirname(path))
    .filter((name) => name.startsWith(`${basename(path)}.damaged-`) && !/-(wal|shm)$/.test(name))
    .map((name) => join(dirname(path), name));
}

it.each<[string, (bytes: Buffer) => Buffer, boolean]>([
  ['a bad header', (bytes) => bytes.fill(0, 0, 100), false],
  ['a bad page size', (bytes) => bytes.fill(3, 16, 18), false],
  ['only zeros', (bytes) => bytes.fill(0), false],
  ['a lost end', (bytes) => bytes.subarray(0, -PAGE), true],
  ['no version', (bytes) => bytes.fill(0, 60, 64), true],
  ['the header of a restored dump', (bytes) => bytes.fill(0, 60, 64).fill(0, 68, 72), true],
  ['half a header', (bytes) => bytes.subarray(0, 50), false],
])('sets aside a history with %s, and says where', (_, change, hasSurvivors) => {
  const path = makeHistory();
  const bytes = damage(path, change);
  expect(() => open(path)).toThrow('it is damaged');

  const onSetAside = vi.fn();
  const history = open(path, { onSetAside });
  const [aside] = asidesOf(path);
  expect(onSetAside.mock.calls).toEqual([[expect.stringContaining(aside)]]);
  expect(readFileSync(aside).equals(bytes)).toBe(true);
  expect(history.listRuns().total > 0).toBe(hasSurvivors);
  const runId = addRun(history);
  expect(inspect(path, (other) => other.getRun(runId).status)).toBe('queued');
});

it('keeps the log with the damaged file, and never reuses a name', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const [live, path] = [open(), newPath()];
  addRun(live);
  for (const filling of [1, 2]) {
    copyFileSync(`${live.path}-wal`, `${path}-wal`);
    writeFileSync(
      path,
      readFileSync(live.path)
        .fill(filling, 16, 18 + filling)
        .fill(0, 0, 16),
    );
    open(path, { onSetAside: () => {} }).close();
  }
  expect(asidesOf(path).map((aside) => readFileSync(aside)[16])).toEqual([1, 2]);
  for (const aside of asidesOf(path)) {
    expect(readFileSync(`${aside}-wal`).equals(readFileSync(`${live.path}-wal`))).toBe(true);
  }
});

it('saves what lies on both sides of a page found damaged later, and the app follows', async () => {
  const path = makeHistory();
  const lost = damageMiddleOfRuns(path);
  const app = await startApp(path);
  const { current } = await app.importText(KITE);
  const { stdout, stderr } = await runCli(['history', 'list', '--json', '--db', path]);
  const runs: { runId: number; value: number }[] = JSON.parse(stdout);
  expect(stderr).toContain(`${asidesOf(path)[0]}. A new history holds the ${runs.length} runs`);
  expect([runs[0].runId, runs.at(-1)?.runId]).toEqual([RUNS, 1]);
  expect(runs).toHaveLength(RUNS - lost);
  expect(runs.every(({ runId, value }) => value === runId - 1)).toBe(true);

  const { runId } = await app.until(await app.start(current.revisionId, 3), 'finishedAt');
  expect(inspect(path, (history) => history.getRun(runId).value)).toBe(3);
  expect(asidesOf(path)).toHaveLength(1);
});

it('sets a file aside once when several commands find it at once', async () => {
  const path = makeHistory();
  const bytes = damage(path, (all) => all.fill(0, 0, 100));
  const solve = () => runCli(['solve', '-', '-k', '3', '--json', '--db', path], KITE);
  const ran = await Promise.all([solve(), solve()]);
  expect(ran.map(({ stdout }) => JSON.parse(stdout).runId).sort()).toEqual([1, 2]);
  expect(ran.filter(({ stderr }) => stderr.includes('set aside'))).toHaveLength(1);
  expect(asidesOf(path).map((aside) => readFileSync(aside).equals(bytes))).toEqual([true]);
  expect(inspect(path, (history) => history.listRuns().total)).toBe(2);
});

describe.skipIf(process.platform === 'win32')('a rescue that a full disk cuts short', () => {
  const list = (path: string, launch = {}) =>
    startCli(['history', 'list', '--json', '--db', path], launch).finished;

  async function failRescue(kibibytes: number): Promise<string> {
    const history = open(makeHistory());
    history.updateRun(1, { notes: 'x'.repeat(1e6) });
    history.close();
    damage(history.path, (bytes) => bytes.fill(0, 60, 64));
    const { stderr } = await list(history.path, withRoom(kibibytes));
    expect(stderr).toContain(`set aside as ${asidesOf(history.path)[0]}`);
    expect(stderr).toContain('the disk is full');
    return history.path;
  }

  it.each([40, 600])('is taken up once by the next command, with room for %i KiB', async (room) => {
    const path = await failRescue(room);
    const [second, third] = [await list(path), await list(path)];
    expect(second.stderr).toContain(`A new history holds the ${RUNS} runs`);
    expect([third.stderr, JSON.parse(third.stdout).length]).toEqual(['', RUNS]);
  });

  it('mixes no numbers with a history that was used since, and its advice works', async () => {
    const path = await failRescue(600);
    const used = open(path);
    addEdge(used, 5);
    used.close();
    const { stdout, stderr } = await list(path);
    expect([JSON.parse(stdout), stderr]).toEqual([[], expect.stringContaining('cut short')]);
    const [aside] = asidesOf(path);
    await list(aside);
    await runCli(['history', 'merge', aside, '--db', path]);
    expect(inspect(path, (history) => history.listRuns().total)).toBe(RUNS);
  });

  it('is forgotten once the damaged file is deleted', async () => {
    const path = await failRescue(600);
    rmSync(asidesOf(path)[0]);
    expect(await list(path)).toMatchObject({ status: 0, stderr: '' });
  });
});

it.each<[string, string, (history: History) => unknown]>([
  ['networks', 'provenance', (history) => history.listNetworks()],
  ['revisions', 'figures', (history) => history.listRuns()],
  ['studies', 'plan', (history) => history.studies.list({ kind: 'groups' })],
  ['runs', 'request', (history) => history.listRuns({ k: 2 })],
  ['runs', 'tags', (history) => history.listRuns()],
  ['paper_results', 'results', (history) => history.getPaperResults()],
])('takes garbled JSON in %s.%s for damage, of that history alone', (table, column, read) => {
  const [onSetAside, onTargetSetAside] = [vi.fn(), vi.fn()];
  const history = open(newPath(), { onSetAside });
  const { revisionId } = addEdge(history).current;
  const plan = { kind: 'groups', k: 2, count: 1, timeLimit: 1 } as const;
  const { studyId } = history.studies.create({ name: '', plan, total: 1, revisionId });
  history.studies.place({ studyId, position: 0 }, () => history.createRun(revisionId, REQUEST));
  openSqlite(history.path)
    .exec("PRAGMA ignore_check_constraints = ON; INSERT INTO paper_results VALUES (1, 'null')")
    .exec(`UPDATE ${table} SET ${column} = '{"'`)
    .close();

  const target = open(newPath(), { onSetAside: onTargetSetAside });
  expect(() => target.merge(history.path)).toThrow(`${history.path} cannot be used: it is damaged`);
  expect(onTargetSetAside).not.toHaveBeenCalled();
  read(history);
  expect(onSetAside).toHaveBeenCalledOnce();
});

it('never hands out a network whose bytes have changed', () => {
  const [source, onSetAside] = [open(), vi.fn()];
  const { revisionId } = addEdge(source, 7).current;
  const { networkId } = addEdge(source, 8);
  source.close();
  damage(source.path, (bytes) => {
    const weightAt = bytes.indexOf(edge(7).bytes) + 36;
    return bytes.fill(1, weightAt, weightAt + 1);
  });
  expect(() => open().merge(source.path)).toThrow(`${source.path} cannot be used: it is damaged`);
  const history = open(source.path, { onSetAside });
  expect(() => history.getContent(revisionId)).toThrow('no revision');
  expect(onSetAside).toHaveBeenCalledOnce();
  expect(history.listNetworks()).toMatchObject([{ networkId }]);
});

it.skipIf(process.platform === 'win32')('does not go on saving to a file that is gone', () => {
  const onUnsaved = vi.fn();
  const history = open(newPath(), { onSetAside: () => {}, onUnsaved });
  const { revisionId } = addEdge(history).current;
  renameSync(history.path, newPath());
  history.createRun(revisionId, REQUEST);
  expect(onUnsaved.mock.calls).toEqual([[expect.stringContaining('moved or deleted')]]);
  expect(history.getContent(revisionId).hash).toBe(edge(1).hash);
  expect(existsSync(history.path)).toBe(false);
});

it("leaves somebody's table, and another program's database with its log, untouched", () => {
  const [live, foreign, table] = [newPath(), newPath(), newPath()];
  const db = openSqlite(live).exec('PRAGMA journal_mode = WAL; CREATE TABLE runs (distance)');
  for (const suffix of ['', '-wal']) copyFileSync(live + suffix, foreign + suffix);
  db.close();
  rmSync(live);
  query(live, 'CREATE TABLE trace_points (latitude, longitude)');
  writeFileSync(table, 'a,b\n'.repeat(PAGE));
  const snapshot = () =>
    readdirSync(dirname(live))
      .filter((name) => [live, foreign, table].some((path) => name.startsWith(basename(path))))
      .map((name) => [name, readFileSync(join(dirname(live), name), 'hex')]);
  const before = snapshot();
  for (const path of [live, foreign]) {
    expect(() => open(path, { onSetAside: () => {} })).toThrow('another program');
  }
  expect(() => open(table, { onSetAside: () => {} })).toThrow('is not a history');
  expect(snapshot()).toEqual(before);
});
