import { resolve } from 'node:path';
import { app, dialog } from 'electron';
import { z } from 'zod';
import { isBuiltIn } from '../files/built-ins';
import { toJobError } from '../jobs/job-error';
import { createService } from '../service/service';
import { STARTED_LINE } from './channels';
import { registerPageScheme } from './page-protocol';
import { openShell, type Shell } from './shell';

/** Unpackaged, Electron's first argument is the app itself. */
const files = process.argv
  .filter((argument) => !argument.startsWith('-'))
  .slice(process.defaultApp ? 2 : 1)
  .map((file) => (isBuiltIn(file) ? file : resolve(file)));

app.setName('Densek');
// A second instance hands over its files as data, since its argv arrives reordered.
if (app.requestSingleInstanceLock({ files })) run();
else app.quit();

function run(): void {
  registerPageScheme();
  // A top-level await would hold up `ready` for ever.
  const shell = app.whenReady().then(start).catch(giveUp);
  const open = (paths: string[]): void => void shell.then((opened) => opened?.open(paths));

  open(files);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    open(z.object({ files: z.array(z.string()) }).safeParse(data).data?.files ?? []);
  });
}

async function start(): Promise<Shell> {
  const service = createService();
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });
  const shell = await openShell(service);
  console.log(STARTED_LINE);
  return shell;
}

function giveUp(error: unknown): undefined {
  const { message } = toJobError(error);
  console.error(message);
  dialog.showErrorBox('Densek cannot start', message);
  app.exit(1);
}
