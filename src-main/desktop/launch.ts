import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { STARTED_LINE } from './channels';
import { ElectronUnavailable } from './find-electron';

/** Its package.json names the main bundle. */
const APP_FOLDER = join(import.meta.dirname, '../..');
const KEPT_LOG_CHARACTERS = 4000;
const NO_SANDBOX =
  "this system forbids Electron's sandbox, as Ubuntu does from 24.04 unless the .deb package is installed";

/** Runs the desktop app to its end. Rejects with `ElectronUnavailable` if no window ever opened. */
export function launchDesktop(
  executable: string,
  files: string[],
  databasePath?: string,
): Promise<void> {
  const env = {
    ...process.env,
    DENSEK_DB: databasePath ?? process.env.DENSEK_DB,
    // Editors built on Electron set this in their terminals.
    ELECTRON_RUN_AS_NODE: undefined,
  };
  const child = spawn(executable, [APP_FOLDER, ...files], { env, stdio: 'pipe' });
  let hasStarted = false;
  let log = '';
  createInterface(child.stdout).on('line', (line) => (hasStarted ||= line === STARTED_LINE));
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-KEPT_LOG_CHARACTERS);
  });

  return new Promise((resolve, reject) => {
    child.on('error', ({ message }) => reject(new ElectronUnavailable(message)));
    child.on('close', (status, signal) => {
      if (status === 0) return resolve();
      const ending = `Electron ended with ${signal ?? `status ${status}`}`;
      if (hasStarted) return reject(new Error(`${ending}.\n${log}`));
      if (/FATAL.*(No usable sandbox|SUID sandbox)/.test(log))
        return reject(new ElectronUnavailable(NO_SANDBOX));
      const lines = log.trim().split(/\r?\n/);
      const cause = lines.find((line) => line.includes('FATAL')) ?? lines.at(-1);
      reject(new ElectronUnavailable(cause ? `${ending} (${cause})` : ending));
    });
  });
}
