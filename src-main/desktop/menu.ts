import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { AppCommand } from '../../src-shared/api';
import { APP_NAME } from './identity';
import type { RecentFiles } from './recent-files';

interface MenuActions {
  runCommand: (command: AppCommand) => void;
  openFile: (path: string) => void;
}

const SEPARATOR: Item = { type: 'separator' };
const TEXT_ITEMS: Item[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
];

export function installMenu(recent: RecentFiles, { runCommand, openFile }: MenuActions): void {
  const isMac = process.platform === 'darwin';
  const item = (label: string, command: AppCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => runCommand(command),
  });
  const recentItems = recent.paths.map(
    // A single ampersand would mark a mnemonic.
    (path): Item => ({ label: path.replaceAll('&', '&&'), click: () => openFile(path) }),
  );

  const file: Item[] = [
    item('New Network', 'new-network', 'CmdOrCtrl+N'),
    item('Open…', 'open', 'CmdOrCtrl+O'),
    {
      label: 'Open Recent',
      enabled: recentItems.length > 0,
      submenu: [...recentItems, SEPARATOR, { label: 'Clear', click: () => recent.clear() }],
    },
    SEPARATOR,
    item('Export as PNG…', 'export-png'),
    item('Export as SVG…', 'export-svg'),
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    item('Undo', 'undo', 'CmdOrCtrl+Z'),
    item('Redo', 'redo', 'CmdOrCtrl+Shift+Z'),
    { ...item('Redo', 'redo', 'CmdOrCtrl+Y'), visible: false },
    SEPARATOR,
    ...TEXT_ITEMS,
    SEPARATOR,
    item('Search', 'search', 'CmdOrCtrl+F'),
  ];
  const view: Item[] = [
    item('Graph', 'show-graph', 'CmdOrCtrl+1'),
    item('History', 'show-history', 'CmdOrCtrl+2'),
    SEPARATOR,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    // The role's own key is +, which needs Shift on most keyboards.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
    SEPARATOR,
    { role: 'reload' },
  ];
  const run = [item('Find', 'find', 'CmdOrCtrl+Enter'), item('Stop', 'stop', 'CmdOrCtrl+.')];

  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Run', submenu: run },
  ];
  const template: Item[] = isMac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, { label: '&Help', submenu: [{ role: 'about' }] }];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  // Without these, About is empty on Linux.
  app.setAboutPanelOptions({ applicationName: APP_NAME, applicationVersion: app.getVersion() });
}

/** Electron has no context menu of its own. */
export function installTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    Menu.buildFromTemplate(isEditable ? TEXT_ITEMS : [{ role: 'copy' }]).popup({ window });
  });
}
