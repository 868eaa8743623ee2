import { errorMessage, InputError } from '../../src-shared/errors';
import { errorCode, SystemFailure } from '../files/system-failure';

const BUSY = /^(SQLITE_BUSY|SQLITE_LOCKED|SQLITE_PROTOCOL)/;
const DAMAGED = /^(SQLITE_CORRUPT|SQLITE_NOTADB|DAMAGED)/;
/** SQLite notices a move by itself only where it keeps no write-ahead log. */
const MOVED = /^(MOVED|SQLITE_READONLY_DBMOVED)/;
const HELD = /^HELD/;

const CAUSES: [codes: RegExp, cause: string, Kind: typeof SystemFailure][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'the disk is full', SystemFailure],
  // SQLite tells only ENOSPC from other failures, and not even that for its shared memory.
  [
    /^SQLITE_IOERR_(WRITE|SHMSIZE|SHMOPEN)/,
    'the disk is full, over quota or failing',
    SystemFailure,
  ],
  [/^(SQLITE_IOERR|EIO)/, 'the disk reported an error', SystemFailure],
  [BUSY, 'another program keeps it locked', SystemFailure],
  [/^EBUSY/, 'another program has it open', SystemFailure],
  [
    HELD,
    'it is damaged, and cannot be set aside while it is open elsewhere. Close every Densek window, ' +
      '“densek serve” and other densek command, and any other program that has the file open. ' +
      'The next start then rescues it',
    SystemFailure,
  ],
  [MOVED, 'it was moved or deleted', InputError],
  [/^(SQLITE_(READONLY|PERM)|EACCES|EPERM|EROFS)/, 'there is no permission to write', InputError],
  [/^(SQLITE_CANTOPEN|ENOENT|ENOTDIR|EEXIST|EISDIR)/, 'no file can be opened there', InputError],
  [/^(ENAMETOOLONG|ELOOP)/, 'its path cannot be followed', InputError],
  [DAMAGED, 'it is damaged', InputError],
  [/^UPGRADED/, 'a newer version of Densek has upgraded it', InputError],
];

/** Trouble with the file that SQLite does not notice by itself. */
export class FileTrouble extends Error {
  constructor(readonly code: 'DAMAGED' | 'HELD' | 'MOVED' | 'UPGRADED') {
    super(code);
  }
}

/** SQLite has no code of its own for stored JSON that a query finds garbled. */
function codeOf(error: unknown): string {
  const code = errorCode(error);
  const isGarbled = code === 'SQLITE_ERROR' && errorMessage(error) === 'malformed JSON';
  return isGarbled ? 'DAMAGED' : code;
}

export function isBusy(error: unknown): boolean {
  return BUSY.test(codeOf(error));
}

export function isDamage(error: unknown): boolean {
  return DAMAGED.test(codeOf(error));
}

/** Damaged, and open in another process on a system that cannot rename such a file. */
export function isHeld(error: unknown): boolean {
  return HELD.test(codeOf(error));
}

export function hasMoved(error: unknown): boolean {
  return MOVED.test(codeOf(error));
}

export function isFileTrouble(error: unknown): boolean {
  return CAUSES.some(([codes]) => codes.test(codeOf(error)));
}

/** Whether the error is a sentence for the user, and not a fault of ours. */
export function isExplained(error: unknown): error is Error {
  return error instanceof InputError || error instanceof SystemFailure;
}

/** Puts trouble with a file into a sentence. Any other error comes back as it is. */
export function explainFailure(
  error: unknown,
  path: string,
  failure = `The history ${path} cannot be used`,
): unknown {
  const [, cause, Kind] = CAUSES.find(([codes]) => codes.test(codeOf(error))) ?? [];
  return Kind ? new Kind(`${failure}: ${cause}.`, { cause: error }) : error;
}
