import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { isBuiltIn } from '../files/built-ins';
import { defaultHistoryPath, IN_MEMORY } from '../store/location';

/** What a launch asks for. A second instance hands it over as data, as its argv arrives reordered. */
export const launchRequestSchema = z.object({ files: z.array(z.string()), history: z.string() });

export type LaunchRequest = z.infer<typeof launchRequestSchema>;

export function readLaunchRequest(): LaunchRequest {
  const history = defaultHistoryPath();
  const files = process.argv
    .filter((argument) => argument !== '' && !argument.startsWith('-'))
    // Unpackaged, Electron's first argument is the app itself.
    .slice(process.defaultApp ? 2 : 1)
    .map(toLocation);
  return { files, history: history === IN_MEMORY ? history : resolve(history) };
}

function toLocation(argument: string): string {
  if (isBuiltIn(argument)) return argument;
  // Linux desktops may pass a URL. One that names no local file is later reported as missing.
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(argument)) {
    try {
      return fileURLToPath(argument);
    } catch {
      return argument;
    }
  }
  return resolve(argument);
}
