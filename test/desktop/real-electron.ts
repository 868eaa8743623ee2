// `npm run test:desktop [-- EXECUTABLE]`: the app in real Electron, from this checkout or packaged.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { STARTED_LINE } from '../../src-main/desktop/channels';
import { ElectronUnavailable, findElectron } from '../../src-main/desktop/find-electron';
import { checkBridge, checkInterface, TRIANGLE_WITH_TAIL } from './check-window';

const HANG_MILLISECONDS = 180_000;

async function chooseCommand([packaged]: string[]) {
  if (packaged) return [resolve(packaged)];
  const electron = await findElectron(() => {
    throw new ElectronUnavailable('Electron is not installed ("npx install-electron" fetches it)');
  });
  return [electron, join(import.meta.dirname, '../..')];
}

/** Through Chromium's debugging port: Playwright's own launcher needs `--inspect`, which a fuse forbids. */
async function check([executable, ...args]: string[], folder: string) {
  const file = join(folder, 'triangle.csv');
  writeFileSync(file, TRIANGLE_WITH_TAIL);
  const switches = ['--remote-debugging-port=0', `--user-data-dir=${folder}`];
  const app = spawn(executable, [...args, ...switches, file], {
    env: { ...process.env, DENSEK_DB: join(folder, 'history.db'), ELECTRON_RUN_AS_NODE: undefined },
    timeout: HANG_MILLISECONDS,
    killSignal: 'SIGKILL',
  });
  const exit = once(app, 'exit');
  let log = '';
  const address = new Promise<string>((found, fail) => {
    const read = (chunk: Buffer) => {
      log += chunk;
      const url = /DevTools listening on (\S+)\s/.exec(log)?.[1];
      if (url && log.includes(STARTED_LINE)) found(url);
    };
    for (const stream of [app.stdout, app.stderr]) stream.on('data', read);
    exit.then(() => fail(new Error('The app ended before its window opened.')), fail);
  });

  try {
    const browser = await chromium.connectOverCDP(await address);
    const [page] = browser.contexts()[0].pages();
    const errors: string[] = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await checkInterface(page);
    await checkBridge(page);
    assert.deepEqual(errors, []);
    // Electron takes this for Quit, and never replies.
    const session = await browser.newBrowserCDPSession();
    session.send('Browser.close').catch(() => {});
    assert.deepEqual(await exit, [0, null]);
  } catch (error) {
    console.error(log);
    app.kill('SIGKILL');
    await exit;
    throw error;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'densek-desktop-'));
try {
  await check(await chooseCommand(process.argv.slice(2)), folder);
  console.log('The app opened a file, solved it, made a report and quit.');
} catch (error) {
  if (!(error instanceof ElectronUnavailable)) throw error;
  console.error(`NOT RUN: real Electron cannot be tested here, because ${error.message}.`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}
