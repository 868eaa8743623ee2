// Drives the built app in Chromium, with real workers and a real database. It needs no test runner:
//
//   const app = await startApp();
//   await dropFile(app.page, { name: 'triangle.csv', content: 'a,b\nb,c\nc,a\n' });
//   await checkAccessibility(app.page);
//   await app.close();
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Page } from 'playwright-core';
import { startServe, type Served } from '../server/start-serve';
import { BROWSER_PATH } from './browser';

export interface AppOptions {
  /** The FILE of `densek serve`. */
  file?: string;
  /** A temporary one by default. */
  databasePath?: string;
  viewport?: { width: number; height: number };
  colorScheme?: 'light' | 'dark';
}

export type App = Awaited<ReturnType<typeof startApp>>;

export async function startApp(options: AppOptions = {}) {
  if (!BROWSER_PATH) throw new Error('There is no Chromium or Chrome on PATH.');
  const { file, viewport = { width: 1280, height: 720 }, colorScheme = 'light' } = options;
  const folder = mkdtempSync(join(tmpdir(), 'densek-e2e-'));
  const databasePath = options.databasePath ?? join(folder, 'history.db');
  const serve = (...args: string[]) => startServe(['serve', '--db', databasePath, ...args]);

  let server = await serve('--port', '0', ...(file ? [file] : []));
  const browser = await chromium.launch({ executablePath: BROWSER_PATH });
  const permissions = ['clipboard-read', 'clipboard-write'];
  const context = await browser.newContext({ viewport, colorScheme, permissions });
  // tsx wraps named functions in this helper, also those that `evaluate` sends to the page.
  await context.addInitScript('globalThis.__name = (target) => target');
  const page = await context.newPage();

  const errors: string[] = [];
  let isServing = true;
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => {
    const isExpected = !isServing && message.text().includes('net::ERR_');
    if (['error', 'warning'].includes(message.type()) && !isExpected) errors.push(message.text());
  });
  // A first listener turns interception on only after a delay, which a key press can beat.
  page.on('filechooser', () => {});
  await page.goto(server.url.href);

  const stop = (signal: NodeJS.Signals) => {
    isServing = false;
    return server.stop(signal);
  };
  const checkConsole = () => {
    if (errors.length > 0) throw new Error(`The page logged:\n${errors.splice(0).join('\n')}`);
  };

  return {
    page,
    /** Scratch space, removed by `close`. */
    folder,
    databasePath,
    /** What the page has logged as errors or warnings. A test that expects one takes it out. */
    errors,
    checkConsole,
    /** Calls the service past the page, to set a scene or to check one. */
    call: ((method, args) => server.call(method, args)) as Served['call'],
    upload: (name: string, content: string) => server.upload(name, content),
    /** Ends the server as a crash would. The page stays open. */
    kill: () => stop('SIGKILL'),
    /** Ends the server if it still runs, starts another on the same history, and loads its page. */
    async restart() {
      await stop('SIGTERM');
      await page.goto('about:blank');
      server = await serve('--port', server.url.port);
      await page.goto(server.url.href);
      isServing = true;
    },
    /** Ends everything, and throws if the page logged an error or a warning. */
    async close() {
      await browser.close();
      await stop('SIGTERM');
      rmSync(folder, { recursive: true, force: true });
      checkConsole();
    },
  };
}

/** Throws if axe finds a serious or critical violation. */
export async function checkAccessibility(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  // Colours that are still fading in would be measured as too faint.
  await page.evaluate(() => {
    const ending = document.getAnimations().filter((animation) => {
      return animation.effect?.getComputedTiming().endTime !== Infinity;
    });
    ending.forEach((animation) => animation.finish());
  });
  const { violations } = await page.evaluate<axe.AxeResults>(
    'axe.run({ resultTypes: ["violations"] })',
  );
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  if (findings.length > 0) throw new Error(`axe found:\n${findings.join('\n\n')}`);
}

/** A path, or a name with its content. */
type GivenFile = string | { name: string; content: string | Uint8Array };

const contentOf = (file: GivenFile) =>
  typeof file === 'string' ? { name: basename(file), content: readFileSync(file) } : file;

/** Chooses a file in the dialog that `open` brings up. */
export async function pickFile(page: Page, open: () => Promise<void>, file: GivenFile) {
  const { name, content } = contentOf(file);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
  await chooser.setFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

/** Drops a file on the middle of the window. */
export async function dropFile(page: Page, file: GivenFile) {
  const { name, content } = contentOf(file);
  await page.locator('main').waitFor();
  await page.evaluate(
    ([name, base64]) => {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length);
      for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([bytes], name));
      for (const type of ['dragenter', 'dragover', 'drop']) {
        const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true });
        document.elementFromPoint(innerWidth / 2, innerHeight / 2)?.dispatchEvent(event);
      }
    },
    [name, Buffer.from(content).toString('base64')],
  );
}
