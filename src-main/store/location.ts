import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** A history that lasts only as long as its process. */
export const IN_MEMORY = ':memory:';

/** DENSEK_DB, or else a file in the folder where the platform keeps a user's application data. */
export function defaultHistoryPath(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): string {
  return env.DENSEK_DB || join(dataFolder(env, platform), 'history.db');
}

function dataFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Densek');
  // Not the roaming folder: it may be on a network drive, where WAL does not work.
  if (platform === 'win32') {
    return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Densek');
  }
  const chosen = env.XDG_DATA_HOME;
  return join(chosen && isAbsolute(chosen) ? chosen : join(homedir(), '.local', 'share'), 'densek');
}
