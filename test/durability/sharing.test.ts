import { join } from 'node:path';
import { expect, it } from 'vitest';
import { KITE, randomEdgeList } from '../cli/edge-lists';
import { runCli } from '../cli/run-cli';
import { temporaryFolder } from '../cli/temporary-folder';
import { openService } from '../service/open-service';
import { startApp } from './app';
import { assertWholeAnswer, inspect } from './inspect';

const folder = temporaryFolder();
const kite = folder.write('kite.txt', KITE);
const hard = folder.write('hard.txt', randomEdgeList(120));

it('lets the app and four commands make one history and use it at once', async () => {
  const db = join(folder.path, 'new', 'history.db');
  const quick = ['--threads', '1', '--time-limit'];
  let areDone = false;
  const commands = Promise.all(
    [
      ['solve', hard, '-k', '30', ...quick, '0.5'],
      ['sweep', hard, '-k', '20..29', ...quick, '0.05'],
      ['bound', kite, '-k', '3', '--relaxation', 'dnn'],
      ['solve', kite, '-k', '2', '--top', '2', '--threads', '1'],
    ].map((args) => runCli([...args, '--db', db, '--json'])),
  ).finally(() => (areDone = true));

  const app = await startApp(db);
  const { networkId, current } = await app.importText(randomEdgeList(200));
  const runId = await app.start(current.revisionId, 50);
  let weight = 1;
  do {
    const edits = [{ type: 'set-edge' as const, source: '0', target: '1', weight: ++weight }];
    await app.call('editNetwork', { networkId, edits });
    expect((await app.call('listRuns', { statuses: ['interrupted'] })).runs).toEqual([]);
    await new Promise((resolve) => setTimeout(resolve, 50));
  } while (!areDone);

  for (const { status, stderr } of await commands) {
    expect(status).toBe(0);
    expect(stderr).not.toContain('Warning');
  }
  await app.until(runId, 'value');
  // One more process, which would take a run for dead if any did.
  expect(inspect(db, (history) => history.getRun(runId).status)).toBe('running');
  expect(await app.call('getStatus', {})).toMatchObject({ warnings: [], unsavedReason: null });
  await app.stop();
  inspect(db, (history) => {
    const { runs } = history.listRuns();
    expect(runs).toHaveLength(1 + 1 + 10 + 1 + 2);
    expect(history.listRuns({ statuses: ['interrupted', 'failed'] }).runs).toEqual([]);
    expect(history.getNetwork(networkId).current.number).toBe(weight);
    for (const run of runs) assertWholeAnswer(history, history.getRun(run.runId));
  });
});

it('does not read its own history as a network, which would drop its locks', async () => {
  const db = join(folder.path, 'own.db');
  const { service, importText } = openService(db);
  await importText(KITE);
  for (const path of [db, `${db}-shm`]) {
    const message = expect.stringContaining('the history that is in use');
    expect(await service.stagePath(path)).toMatchObject({ error: { message } });
  }
});
