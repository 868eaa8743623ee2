import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const DOWNLOAD_MILLISECONDS = 300_000;

/** Its message says why, and completes "The desktop app cannot start: …". */
export class ElectronUnavailable extends Error {}

/** The path of Electron's executable. Its package downloads that on first use, if `onDownload` lets it. */
export async function findElectron(onDownload: () => void): Promise<string> {
  const { DISPLAY, WAYLAND_DISPLAY, ELECTRON_OVERRIDE_DIST_PATH } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) {
    throw new ElectronUnavailable('there is no display');
  }
  const entry = findPackage();
  if (!ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(dirname(entry), 'path.txt'))) onDownload();
  try {
    // In a process of its own, because a failed download prints stack traces.
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--print', 'require(process.argv[1])', entry],
      { timeout: DOWNLOAD_MILLISECONDS },
    );
    return stdout.trim().replace(/^.*\n/s, '');
  } catch {
    throw new ElectronUnavailable(
      'Electron could not be downloaded ("npx install-electron" shows the cause)',
    );
  }
}

function findPackage(): string {
  try {
    return createRequire(import.meta.url).resolve('electron');
  } catch {
    throw new ElectronUnavailable('the package "electron" is not installed');
  }
}
