// As much of Electron as the shell uses. `satisfies` holds each part to Electron's own types.
import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';
import { vi } from 'vitest';

type Handler = Parameters<Electron.IpcMain['handle']>[1];
type Part<Whole> = Partial<Omit<Whole, keyof EventEmitter>>;

const emitting = <Members extends object>(members: Members) =>
  Object.assign(new EventEmitter(), members);

/** Emits an event that listeners may prevent, and says whether it went ahead. */
export function emitPreventable(emitter: EventEmitter, name: string, ...args: unknown[]) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault }, ...args);
  return preventDefault.mock.calls.length === 0;
}

export function createStandIn(userData: string, { isFirstInstance = true } = {}) {
  const handlers = new Map<string, Handler>();
  const mainFrame = { url: '' };
  const ready = Promise.resolve().then(() => {});
  const state = {
    isDestroyed: false,
    menu: [] as Electron.MenuItemConstructorOptions[],
    windowOptions: undefined as Electron.BrowserWindowConstructorOptions | undefined,
    senderFrame: mainFrame as { url: string } | null,
    paths: new WeakMap<File, string>(),
  };

  const ipcRenderer = emitting({
    async invoke(channel, ...args) {
      const event = { senderFrame: state.senderFrame } as Electron.IpcMainInvokeEvent;
      return structuredClone(await handlers.get(channel)!(event, ...structuredClone(args)));
    },
  } satisfies Part<Electron.IpcRenderer>);

  const webContents = emitting({
    mainFrame: mainFrame as Electron.WebFrameMain,
    send: (channel, ...args) => void ipcRenderer.emit(channel, {}, ...structuredClone(args)),
    setWindowOpenHandler: vi.fn<Electron.WebContents['setWindowOpenHandler']>(),
  } satisfies Part<Electron.WebContents>);

  const window = emitting({
    webContents: webContents as unknown as Electron.WebContents,
    async loadURL(url) {
      mainFrame.url = url;
      window.emit('ready-to-show');
    },
    show: vi.fn(),
    focus: vi.fn(),
    maximize: vi.fn(),
    isMaximized: () => true,
    isMinimized: () => false,
    isDestroyed: () => state.isDestroyed,
    getNormalBounds: () => ({ x: 0, y: 0, width: 1111, height: 5000 }),
    setProgressBar: vi.fn<Electron.BrowserWindow['setProgressBar']>(),
    close() {
      if (emitPreventable(window, 'close')) window.destroy();
    },
    destroy() {
      state.isDestroyed = true;
      emitPreventable(app, 'will-quit');
    },
  } satisfies Part<Electron.BrowserWindow>);

  const app = emitting({
    setName: vi.fn(),
    getPath: () => userData,
    whenReady: () => ready,
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    addRecentDocument: vi.fn(),
    clearRecentDocuments: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  } satisfies Part<Electron.App>);

  const electron = {
    app,
    ipcRenderer,
    BrowserWindow: function (options: Electron.BrowserWindowConstructorOptions) {
      state.windowOptions = options;
      return window;
    },
    ipcMain: {
      handle: (channel, handler) => void handlers.set(channel, handler),
    } satisfies Part<Electron.IpcMain>,
    dialog: {
      showOpenDialog: vi.fn<Electron.Dialog['showOpenDialog']>(),
      showSaveDialog: vi.fn<Electron.Dialog['showSaveDialog']>(),
      showMessageBox: vi.fn<Electron.Dialog['showMessageBox']>(),
      showErrorBox: vi.fn<Electron.Dialog['showErrorBox']>(),
    },
    Menu: {
      buildFromTemplate(template) {
        state.menu = template as Electron.MenuItemConstructorOptions[];
        return {} as Electron.Menu;
      },
      setApplicationMenu: vi.fn(),
    } satisfies Part<typeof Electron.Menu>,
    protocol: {
      registerSchemesAsPrivileged: vi.fn<Electron.Protocol['registerSchemesAsPrivileged']>(),
      handle: vi.fn<Electron.Protocol['handle']>(),
    },
    session: {
      defaultSession: {
        setPermissionCheckHandler: vi.fn<Electron.Session['setPermissionCheckHandler']>(),
        setPermissionRequestHandler: vi.fn<Electron.Session['setPermissionRequestHandler']>(),
      },
    },
    screen: {
      getPrimaryDisplay: () =>
        ({ workAreaSize: { width: 1920, height: 1000 } }) as Electron.Display,
    } satisfies Part<Electron.Screen>,
    contextBridge: { exposeInMainWorld: vi.fn<Electron.ContextBridge['exposeInMainWorld']>() },
    webUtils: {
      getPathForFile: (file) => state.paths.get(file) ?? '',
    } satisfies Electron.WebUtils,
  };
  return { electron, window, webContents, state };
}
