import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp, type App } from './harness';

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

it('warns when the server is gone, and finds the history after a restart', async () => {
  await app.page.reload();
  await seeText('Kept network');
  await app.kill();
  await seeText('server does not answer');
  await app.restart();
  await seeText('Kept network');
});
