import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../../src-shared/errors';
import { lockFolderOf } from './lock-folder';
import { APPLICATION_ID, refuseNewer } from './migrate';

// The offsets are those of SQLite's file format.
const MAGIC = 'SQLite format 3\0';
const VERSION_OFFSET = 60;
const APPLICATION_OFFSET = 68;
const HEADER_BYTES = 100;
const PAGE_BYTES = 4096;
const SCHEMA_PAGES = 32;
/** Many programs have a table of runs or of trace points, but none has this. */
const SCHEMA_MARK = 'CREATE INDEX study_networks_by_revision ON study_networks (revision_id)';

export type FileKind = 'empty' | 'history' | 'damaged';

/**
 * Refuses a file that is not ours or is newer, from its bytes: SQLite writes to a database even to
 * read it. Closing a file drops the process's locks on it, so no connection here may have it open.
 */
export function identify(path: string): FileKind {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return 'empty';
  if (!stats.isFile()) throw new InputError(`${path} is not a file, so it is not a history.`);
  // SQLite would delete the log of an empty file.
  if (stats.size === 0) return hasLog(path) ? 'damaged' : 'empty';

  const start = readStart(path);
  const isSqlite = start.length >= HEADER_BYTES && start.indexOf(MAGIC) === 0;
  if (isSqlite && start.readInt32BE(APPLICATION_OFFSET) === APPLICATION_ID) {
    refuseNewer(path, start.readInt32BE(VERSION_OFFSET));
    return 'history';
  }
  if (stats.size % PAGE_BYTES === 0 && start.includes(SCHEMA_MARK)) return 'damaged';
  if (isSqlite) {
    throw new InputError(`${path} is another program's database, and was left as it is.`);
  }
  // Only a history has this folder beside it.
  if (existsSync(lockFolderOf(path))) return 'damaged';
  throw new InputError(`${path} is not a history, and was left as it is.`);
}

/** Whether a write-ahead log or a journal may hold what the file lacks. */
export function hasLog(path: string, suffixes = ['-wal']): boolean {
  return suffixes.some((suffix) => statSync(path + suffix, { throwIfNoEntry: false })?.size);
}

function readStart(path: string): Buffer {
  const bytes = Buffer.alloc(SCHEMA_PAGES * PAGE_BYTES);
  const file = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
