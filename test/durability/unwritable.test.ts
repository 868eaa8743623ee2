import { chmodSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { KITE, randomEdgeList } from '../cli/edge-lists';
import { startCli, type Launch } from '../cli/run-cli';
import { temporaryFolder } from '../cli/temporary-folder';
import { addRun, open } from '../store/fixtures';
import { startApp } from './app';
import { withRoom } from './full-disk';
import { inspect } from './inspect';

const folder = temporaryFolder();
const kite = folder.write('kite.txt', KITE);

function run(launch: Launch, ...args: string[]) {
  return startCli(args, launch).finished;
}

/** With run 1, which has an answer. */
function makeHistory(name: string): string {
  const history = open(join(folder.path, name, 'history.db'));
  const namedMembers = ['a', 'b'].map((id) => ({ id, label: id }));
  const answer = { value: 1, upperBound: 1, gap: 0, namedMembers };
  history.finishRun(addRun(history), { ...answer, status: 'optimal' });
  history.close();
  return history.path;
}

describe.skipIf(process.platform === 'win32')('a full disk', () => {
  it.each([
    ['solve', '-k', '3'],
    ['bound', '-k', '3', '--relaxation', 'dnn'],
  ])('still lets %s answer', async (command, ...options) => {
    const db = makeHistory(command);
    const ran = await run(withRoom(1), command, kite, ...options, '--db', db, '--json');
    expect(ran.stderr).toMatch(/^Warning: This run could not be saved.*the disk is full/);
    expect([ran.status, JSON.parse(ran.stdout)]).toMatchObject([0, { value: 3, runId: null }]);
    expect(inspect(db, (history) => history.listRuns().total)).toBe(1);
  });

  it('leaves a sweep its answers, and an id only to those that were saved', async () => {
    const db = makeHistory('sweep');
    const args = ['sweep', 'paper:P25-1', '-k', '2..12', '--threads', '1', '--db', db, '--json'];
    const { status, stdout, stderr } = await run(withRoom(300), ...args);
    expect(stderr).toMatch(/^Warning: .* could not be saved.*the disk is full[^\n]*\n$/);
    const { results } = JSON.parse(stdout);
    expect([status, results.length, results[0].runId, results[10].runId]).toEqual([0, 11, 2, null]);
    inspect(db, (history) => {
      for (const { runId, value, status } of results) {
        if (runId !== null) expect(history.getRun(runId)).toMatchObject({ value, status });
      }
    });
  });

  it('lets the app finish a run in memory, and go on', async () => {
    const db = makeHistory('app');
    const app = await startApp(db, withRoom(600));
    const { networkId, current } = await app.importText(randomEdgeList(150));
    const runId = await app.start(current.revisionId, 40);
    await app.until(runId, 'value');
    for (let weight = 2; weight < 10; weight++) {
      const edits = [{ type: 'set-edge' as const, source: '0', target: '1', weight }];
      await app.call('editNetwork', { networkId, edits });
    }
    expect((await app.call('getStatus', {})).unsavedReason).toContain('the disk is full');
    await app.call('stopRun', { runId });
    expect((await app.call('getRun', { runId })).status).toBe('cancelled');
    expect((await app.call('getAnswer', { runId })).members).toHaveLength(40);
    expect((await app.call('getAnswer', { runId: 1 })).innerEdges).toBe(1);
    await app.stop();
    expect(inspect(db, (history) => history.getRun(runId).status)).toBe('interrupted');
  });

  it.each([
    ['old.html', 'report', '1', '-o'],
    ['old.graphml', 'convert', 'paper:P80', '-o'],
    ['old.json', 'bound', 'paper:P25-1', '--relaxation', 'dnn', '--no-save', '--certificate'],
  ])('leaves %s whole when %s cannot replace it', async (name, ...args) => {
    const path = folder.write(`for-${name}/${name}`, 'old');
    const launch = { ...withRoom(1), env: { DENSEK_DB: makeHistory(name) } };
    const { status, stderr } = await run(launch, ...args, path);
    expect([status, stderr]).toEqual([1, `densek: "${path}" cannot be written: file too large.\n`]);
    expect(readdirSync(dirname(path))).toEqual([name]);
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  it('leaves no part of a backup', async () => {
    const copy = join(folder.path, 'backups', 'copy.db');
    mkdirSync(dirname(copy));
    const ran = await run(withRoom(40), 'history', 'backup', copy, '--db', makeHistory('backup'));
    expect(ran.stderr).toMatch(/^densek: The backup could not be written.*the disk is full/);
    expect([ran.status, readdirSync(dirname(copy))]).toEqual([1, []]);
  });
});

describe.skipIf(process.platform === 'win32')('a read-only folder', () => {
  // Root gives up its right to write anywhere. Another user might not reach Node or the checkout.
  const unprivileged = ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'];
  const launch = { wrapper: process.getuid?.() === 0 ? unprivileged : [] };

  function makeReadOnly(name: string): string {
    const db = makeHistory(name);
    chmodSync(db, 0o444);
    chmodSync(dirname(db), 0o555);
    onTestFinished(() => chmodSync(dirname(db), 0o755));
    return db;
  }

  it('lets commands answer and read, and refuses a change', async () => {
    const db = ['--db', makeReadOnly('read-only')];
    const solved = await run(launch, 'solve', kite, '-k', '3', ...db);
    expect(solved.stderr).toMatch(/could not be saved.*no permission/);
    expect([solved.status, solved.stdout]).toEqual([0, expect.stringContaining('Proven best')]);
    expect((await run(launch, 'history', 'delete', '1', ...db)).stderr).toContain('no permission');
    const listed = await run(launch, 'history', 'list', '--json', ...db);
    expect(JSON.parse(listed.stdout)).toMatchObject([{ runId: 1 }]);
  });

  it('lets the app show the old runs and make new ones', async () => {
    const app = await startApp(makeReadOnly('read-only-app'), launch);
    expect((await app.call('getStatus', {})).unsavedReason).toContain('no permission');
    const { runId } = await app.call('repeatRun', { runId: 1 });
    expect(await app.until(runId, 'finishedAt')).toMatchObject({ runId: 2, status: 'optimal' });
  });
});
