import { join } from 'node:path';
import { BrowserWindow, nativeImage, nativeTheme, screen } from 'electron';
import { APP_NAME } from './identity';
import type { Preferences } from './preferences';

/** The page's `--canvas`, which shows until the page has painted. */
const BACKGROUNDS = { light: '#fbfbfc', dark: '#14161b' };
const ICON_PATH = join(import.meta.dirname, '../../resources/icon.png');

export function createWindow(preferences: Preferences): BrowserWindow {
  const { width, height, isMaximized } = preferences.values;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: APP_NAME,
    // Elsewhere the executable carries the icon.
    ...(process.platform === 'linux' && { icon: nativeImage.createFromPath(ICON_PATH) }),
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
      spellcheck: false,
    },
  });
  applyTheme(window, preferences);
  // Not at `ready-to-show`, which a hidden window may never reach on Wayland.
  if (isMaximized) window.maximize();
  window.show();
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    preferences.update({ width, height, isMaximized: window.isMaximized() });
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

/** Makes the title bar, menus and dialogs light or dark with the page. */
export function applyTheme(window: BrowserWindow, { values: { theme } }: Preferences): void {
  nativeTheme.themeSource = theme ?? 'system';
  window.setBackgroundColor(BACKGROUNDS[nativeTheme.shouldUseDarkColors ? 'dark' : 'light']);
}
