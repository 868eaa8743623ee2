import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { dialog, ipcMain, type BrowserWindow } from 'electron';
import { z } from 'zod';
import type { Outcome } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import { toJobError } from '../jobs/job-error';
import type { Service } from '../service/types';
import { CHANNELS } from './channels';
import { PAGE_URL } from './page-protocol';
import type { RecentFiles } from './recent-files';
import { writeAtomically } from '../files/write-atomically';

type Handler = (...args: unknown[]) => Promise<Outcome<unknown>>;

const text = z.string();
const bytes = z.instanceof(Uint8Array);

/** The one gateway from the page to the main process. */
export function answerPage(window: BrowserWindow, service: Service, recent: RecentFiles): void {
  const handle = (channel: string, handler: Handler): void =>
    ipcMain.handle(channel, async ({ senderFrame }, ...args: unknown[]) => {
      try {
        // Before any await, after which the frame may be another or none.
        const isOurs =
          senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith(PAGE_URL);
        if (!isOurs) throw new Error('Densek answers only its own page.');
        return await handler(...args);
      } catch (error) {
        const { kind, message } = toJobError(error);
        return { ok: false, error: { kind, message } };
      }
    });

  const stagePath = async (path: string): Promise<Outcome<unknown>> => {
    const outcome = await service.stagePath(path);
    if (outcome.ok) recent.add(path);
    return outcome;
  };

  handle(CHANNELS.call, (method, args) => service.call(method, args));
  handle(CHANNELS.stagePath, (path) => stagePath(text.parse(path)));
  handle(CHANNELS.stageContent, (name, content) =>
    service.stageContent(text.parse(name), Readable.from([bytes.parse(content)])),
  );
  handle(CHANNELS.pickFile, async () => {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      title: 'Open a network',
      properties: ['openFile'],
    });
    return canceled ? { ok: true, result: null } : stagePath(filePaths[0]);
  });
  handle(CHANNELS.saveFile, async (name, content) => ({
    ok: true,
    result: await saveFile(window, text.parse(name), bytes.parse(content)),
  }));
}

async function saveFile(
  window: BrowserWindow,
  name: string,
  content: Uint8Array,
): Promise<boolean> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: basename(name),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return false;
  try {
    writeAtomically(filePath, content);
  } catch (error) {
    const [cause] = toJobError(error).message.split(',');
    throw new InputError(`${filePath} could not be saved (${cause}).`);
  }
  return true;
}
