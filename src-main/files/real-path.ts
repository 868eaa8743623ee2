import { existsSync, realpathSync } from 'node:fs';

/** The same for every name of one file. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}
