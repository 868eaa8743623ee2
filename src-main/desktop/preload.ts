import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { AppEvent, Bridge, Outcome } from '../../src-shared/api';
import { CHANNELS } from './channels';

const TEXT_FIELD = ':read-write';

const listeners = new Set<(event: AppEvent) => void>();

ipcRenderer.on(CHANNELS.event, (_sender, event: AppEvent) => {
  const command = event.type === 'command' && event.command;
  // The menu's Undo and Redo belong to a text field while it has the focus.
  if ((command === 'undo' || command === 'redo') && document.activeElement?.matches(TEXT_FIELD)) {
    document.execCommand(command);
  } else listeners.forEach((listener) => listener(event));
});

function invoke<Result>(channel: string, ...args: unknown[]): Promise<Outcome<Result>> {
  return ipcRenderer.invoke(channel, ...args) as Promise<Outcome<Result>>;
}

const bridge: Bridge = {
  host: 'desktop',
  call: (method, args) => invoke(CHANNELS.call, method, args),
  subscribe(listener) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
  async stageFile(file) {
    // Only a file that the user dropped or picked has a path. A pasted one has none.
    const path = webUtils.getPathForFile(file);
    if (path) return invoke(CHANNELS.stagePath, path);
    return invoke(CHANNELS.stageContent, file.name, new Uint8Array(await file.arrayBuffer()));
  },
  pickFile: () => invoke(CHANNELS.pickFile),
  saveFile: (suggestedName, content) => invoke(CHANNELS.saveFile, suggestedName, content),
  setFrameTheme: (theme) => void invoke(CHANNELS.setTheme, theme),
};

contextBridge.exposeInMainWorld('densek', bridge);
