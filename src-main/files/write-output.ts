import { getSystemErrorMap } from 'node:util';
import { InputError } from '../../src-shared/errors';
import { SystemFailure } from './system-failure';
import { writeAtomically, type FileContent } from './write-atomically';

/** The failures that another choice of path would mend. */
const BAD_PATH_CODES = ['ENOENT', 'ENOTDIR', 'EISDIR', 'EACCES', 'EPERM', 'EROFS', 'ENAMETOOLONG'];

/** Writes to a path that the user named, and puts a failure in the user's terms. */
export function writeOutput(path: string, content: FileContent): void {
  try {
    writeAtomically(path, content);
  } catch (error) {
    const { errno = 0 } = error as NodeJS.ErrnoException;
    const [code, description] = getSystemErrorMap().get(errno) ?? [];
    if (code === undefined) throw error;
    const cause = { ENOENT: 'its folder does not exist', EISDIR: 'it is a folder' }[code];
    const message = `"${path}" cannot be written: ${cause ?? description}.`;
    throw BAD_PATH_CODES.includes(code) ? new InputError(message) : new SystemFailure(message);
  }
}
