import { afterAll, beforeAll, expect, it } from 'vitest';
import { randomEdgeList } from '../cli/edge-lists';
import { dropFile, startApp, type App } from './harness';
import { openFromSidebar } from './solving';

let app: App;
beforeAll(async () => {
  app = await startApp();
  await app.call('createNetwork', { origin: { type: 'blank' }, name: 'Kept network' });
});
afterAll(() => app.close());

const seeText = (text: string) => app.page.getByText(text).first().waitFor();

it('keeps its token over a reload', async () => {
  await app.page.reload();
  await seeText('Kept network');
  app.checkConsole();
});

it('catches up once a broken event stream is back', async () => {
  await app.page.route('**/api/events', (route) => route.abort());
  await app.page.reload();
  await seeText('Kept network');
  await app.call('createNetwork', { origin: { type: 'blank' }, name: 'Missed network' });
  await app.page.unrouteAll();
  await seeText('Missed network');
  expect(app.errors.splice(0).filter((error) => !error.includes('net::ERR_FAILED'))).toEqual([]);
});

it('lets go of its connection while hidden, and then catches up with the open run', async () => {
  // A headless page is never hidden by itself.
  const setHidden = (value: boolean) =>
    app.page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await dropFile(app.page, { name: 'Hard.txt', content: randomEdgeList(200) });
  await app.page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Import|Open)/ })
    .click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  const { current } = (await app.call('listNetworks', {})).find(({ name }) => /Hard/.test(name))!;
  const request = { task: 'solve', k: 50, timeLimit: 3600, threads: 1 } as const;
  const { runId } = await app.call('startRun', { revisionId: current.revisionId, request });
  await openFromSidebar(app.page, 'Densest 50');
  const stop = app.page.getByRole('button', { name: /^Stop/ }).first();
  await stop.waitFor();

  const dropped = app.page.waitForEvent('requestfailed');
  await setHidden(true);
  expect((await dropped).url()).toContain('/api/events');
  await app.call('stopRun', { runId });
  await setHidden(false);
  await stop.waitFor({ state: 'detached' });
  app.checkConsole();
});

it('warns when the server is gone, and finds the history after a restart', async () => {
  await app.page.reload();
  await seeText('Kept network');
  await app.kill();
  await seeText('server does not answer');
  await app.restart();
  await seeText('Kept network');
});
