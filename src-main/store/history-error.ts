import { InputError } from '../../src-shared/errors';
import { errorCode } from '../files/error-code';

/** The history cannot be used. The message is a sentence that names the cause, for the user. */
export class HistoryError extends InputError {}

const CAUSES: [codes: RegExp, cause: string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'the disk is full'],
  [/^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/, 'there is no permission to write there'],
  [/^(SQLITE_CANTOPEN|ENOENT|ENOTDIR|EEXIST|EISDIR)/, 'no file can be opened or made there'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED)/, 'another program keeps it locked'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'it is damaged, or is not a history'],
  [/^(SQLITE_IOERR|EIO)/, 'the disk reported an error'],
];

/** Puts trouble with the file at `path` into words. Any other error comes back as it is. */
export function explainFailure(error: unknown, path: string): unknown {
  const cause = CAUSES.find(([codes]) => codes.test(errorCode(error)))?.[1];
  if (!cause) return error;
  return new HistoryError(`The history ${path} cannot be used: ${cause}.`, { cause: error });
}
