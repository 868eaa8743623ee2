import { dialog, type BrowserWindow } from 'electron';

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
    if (response === 1 && !window.isDestroyed()) window.destroy();
  };
  window.on('close', (event) => {
    const count = activeRunCount();
    if (count === 0) return;
    event.preventDefault();
    if (!isAsking) void ask(count);
  });
}

/** Electron leaves a dead page blank. Asking first keeps a page that always dies from looping. */
export function askAfterCrash(window: BrowserWindow): void {
  const ask = async (reason: string): Promise<void> => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: `The window has stopped working (${reason}).`,
      detail: 'Your networks and answers are in the history, and any run goes on.',
      buttons: ['Reload', 'Quit'],
      defaultId: 0,
      cancelId: 0,
    });
    if (window.isDestroyed()) return;
    if (response === 0) window.webContents.reload();
    else window.close();
  };
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && !window.isDestroyed()) void ask(reason);
  });
}
