import { join } from 'node:path';
import { BrowserWindow, dialog, screen } from 'electron';
import type { Preferences } from './preferences';

export function createWindow(preferences: Preferences): BrowserWindow {
  const { width, height, isMaximized } = preferences.values;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Densek',
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: 960,
    minHeight: 560,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // It would fetch dictionaries from the internet.
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => {
    if (isMaximized) window.maximize();
    window.show();
  });
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    preferences.update({ width, height, isMaximized: window.isMaximized() });
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

/** Quitting closes the window first, so this one question covers both. */
export function askBeforeClosing(window: BrowserWindow, activeRunCount: () => number): void {
  let isAsking = false;
  const ask = async (count: number): Promise<void> => {
    isAsking = true;
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      message: count === 1 ? 'A run has not finished.' : `${count} runs have not finished.`,
      detail: 'If you quit now, the history keeps the best answer so far.',
      buttons: ['Keep Running', 'Stop and Quit'],
      defaultId: 0,
      cancelId: 0,
    });
    isAsking = false;
    if (response === 1) window.destroy();
  };
  window.on('close', (event) => {
    const count = activeRunCount();
    if (count === 0) return;
    event.preventDefault();
    if (!isAsking) void ask(count);
  });
}
