import { accessSync, constants, statSync, type BigIntStats } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { errorMessage, InputError } from '../../src-shared/errors';
import { realPathOf } from './real-path';
import { isSqlite, readStart } from './sqlite-header';
import { errorCode } from './system-failure';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'you have no permission to write in its folder',
  EPERM: 'you have no permission to write in its folder',
  EROFS: 'its folder is read-only',
  ENAMETOOLONG: 'the path is too long',
};

/**
 * Refuses, before any long work, a path that cannot be written or that would replace an input or a
 * history. Call it while no history is open.
 */
export function checkOutputPath(path: string, ...inputs: (string | undefined)[]): void {
  const cause = findObstacle(path, inputs);
  if (cause) throw new InputError(`"${path}" cannot be written: ${cause}.`);
}

function findObstacle(path: string, inputs: (string | undefined)[]): string | undefined {
  if (path === '' || path === '-') return 'a file name is needed';
  try {
    // Windows numbers its files beyond what a double can tell apart.
    const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith(sep)) return 'it is a folder';
    if (existing && !existing.isFile()) return 'it is not an ordinary file';
    // A history that the command is about to create does not exist yet.
    const isInput = (input: string): boolean =>
      existing ? isSameFile(input, existing) : resolve(input) === resolve(path);
    if (inputs.some((input) => input !== undefined && isInput(input))) {
      return 'it is being read, so choose another name';
    }
    if (existing && isSqlite(readStart(path))) return 'it is a database, so choose another name';
    accessSync(`${dirname(realPathOf(path))}${sep}`, constants.W_OK);
  } catch (error) {
    return CAUSES[errorCode(error)] ?? errorMessage(error);
  }
  return undefined;
}

function isSameFile(path: string, file: BigIntStats): boolean {
  try {
    const { ino, dev } = statSync(path, { bigint: true });
    return ino === file.ino && dev === file.dev;
  } catch {
    // Whatever reads the input will say what is wrong with it.
    return false;
  }
}
