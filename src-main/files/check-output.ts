import { accessSync, constants, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { InputError } from '../../src-shared/errors';

/** Refuses, before any long work, a path that cannot be written or that would replace the input. */
export function checkOutputPath(path: string, input: string): void {
  const cause = findObstacle(path, input);
  if (cause) throw new InputError(`"${path}" cannot be written: ${cause}.`);
}

function findObstacle(path: string, input: string): string | undefined {
  if (path === '' || path === '-') return 'a file name is needed';
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith(sep)) return 'it is a folder';
    if (existing && !existing.isFile()) return 'it is not an ordinary file';
    const source = existing && statSync(input, { throwIfNoEntry: false });
    if (source && source.ino === existing.ino && source.dev === existing.dev) {
      return 'it is the network that is being read';
    }
    accessSync(`${dirname(path)}${sep}`, constants.W_OK);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return ['ENOENT', 'ENOTDIR'].includes(code) ? 'its folder does not exist' : message;
  }
  return undefined;
}
