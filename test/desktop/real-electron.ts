// `npm run test:desktop`: the built app in real Electron, through to a finished solve.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type Page } from 'playwright-core';
import { ElectronUnavailable, findElectron } from '../../src-main/desktop/find-electron';
import { solveThroughBridge } from './solve-through-bridge';

async function checkPage(page: Page) {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.locator('main').waitFor();
  assert.equal(await page.evaluate('typeof require'), 'undefined');
  // tsx wraps named functions in this helper, also those that `evaluate` sends to the page.
  await page.evaluate('void (globalThis.__name = (target) => target)');
  assert.deepEqual(await page.evaluate(solveThroughBridge), { status: 'optimal', value: 3 });
  assert.deepEqual(errors, []);
}

const folder = mkdtempSync(join(tmpdir(), 'densek-desktop-'));
try {
  const executablePath = await findElectron(() => {
    throw new ElectronUnavailable('Electron is not installed ("npx install-electron" fetches it)');
  });
  const app = await _electron.launch({
    executablePath,
    args: [join(import.meta.dirname, '../..'), `--user-data-dir=${folder}`],
    env: { ...process.env, DENSEK_DB: join(folder, 'history.db') },
  });
  await app
    .firstWindow()
    .then(checkPage)
    .finally(() => app.close());
  console.log('The app solved a network in real Electron.');
} catch (error) {
  if (!(error instanceof ElectronUnavailable)) throw error;
  console.error(`NOT RUN: real Electron cannot be tested here, because ${error.message}.`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
