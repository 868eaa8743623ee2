import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { expect, vi } from 'vitest';
import type { AppEvent, ArgumentsOf, Bridge, MethodName, Outcome } from '../../src-shared/api';
import { createStandIn } from './electron-stand-in';

const MAIN_BUNDLE = join(import.meta.dirname, '../../out/main/desktop.js');

export const eventually = <Result>(check: () => Result) => vi.waitFor(check, { timeout: 120_000 });

export function unwrap<Result>(outcome: Outcome<Result>): Result {
  if (!outcome.ok) throw new Error(outcome.error.message);
  return outcome.result;
}

/** Runs the built main bundle against the stand-in. */
export async function runMain(folder: string, args: string[], isFirstInstance = true) {
  const standIn = createStandIn(folder, { isFirstInstance });
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  vi.stubEnv('DENSEK_DB', join(folder, 'history.db'));
  const { argv } = process;
  process.argv = ['densek', '--a-switch', ...args];
  await import(MAIN_BUNDLE).finally(() => (process.argv = argv));
  return standIn;
}

/** Also runs the preload that the window asks for, with no module but Electron, as in a sandbox. */
export async function startDesktop(folder: string, args: string[] = []) {
  const standIn = await runMain(folder, args);
  const { electron, state, window } = standIn;
  await eventually(() => expect(window.show).toHaveBeenCalled());

  const document = { activeElement: { matches: vi.fn(() => false) }, execCommand: vi.fn() };
  runInNewContext(readFileSync(state.windowOptions!.webPreferences!.preload!, 'utf8'), {
    document,
    require(name: string) {
      expect(name).toBe('electron');
      return electron;
    },
  });
  const [[key, exposed]] = electron.contextBridge.exposeInMainWorld.mock.calls;
  expect(key).toBe('densek');
  const bridge: Bridge = exposed;
  const events: AppEvent[] = [];
  bridge.subscribe((event) => events.push(event));

  const flatten = (items: Item[]): Item[] =>
    items.flatMap((item) => [item, ...flatten((item.submenu as Item[]) ?? [])]);
  return {
    ...standIn,
    bridge,
    events,
    document,
    call: async <Name extends MethodName>(method: Name, args: ArgumentsOf<Name>) =>
      unwrap(await bridge.call(method, args)),
    clickMenu: (label: string) =>
      (flatten(state.menu).find((item) => item.label === label)!.click as () => void)(),
    async close() {
      window.close();
      await eventually(() => expect(electron.app.exit).toHaveBeenCalledWith());
    },
  };
}
