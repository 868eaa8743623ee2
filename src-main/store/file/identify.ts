import { existsSync, statSync } from 'node:fs';
import { InputError } from '../../../src-shared/errors';
import { isSqlite, readStart } from '../../files/sqlite-header';
import { lockFolderOf } from './lock-folder';
import { APPLICATION_ID, refuseNewer } from './migrate';

// The offsets are those of SQLite's file format.
const VERSION_OFFSET = 60;
const APPLICATION_OFFSET = 68;
const PAGE_BYTES = 4096;
const SCHEMA_PAGES = 32;
/** Many programs have a table of runs or of trace points, but none has this. */
const SCHEMA_MARK = 'CREATE INDEX study_networks_by_revision ON study_networks (revision_id)';

export type FileKind = 'empty' | 'history' | 'damaged';

/**
 * Refuses a file that is not ours or is newer, from its bytes: SQLite writes to a database even to
 * read it. No connection here may have it open.
 */
export function identify(path: string): FileKind {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return 'empty';
  if (!stats.isFile()) throw new InputError(`${path} is not a file, so it is not a history.`);
  // SQLite would delete the log of an empty file.
  if (stats.size === 0) return hasLog(path) ? 'damaged' : 'empty';

  const start = readStart(path, SCHEMA_PAGES * PAGE_BYTES);
  if (isSqlite(start) && start.readInt32BE(APPLICATION_OFFSET) === APPLICATION_ID) {
    refuseNewer(path, start.readInt32BE(VERSION_OFFSET));
    return 'history';
  }
  if (stats.size % PAGE_BYTES === 0 && start.includes(SCHEMA_MARK)) return 'damaged';
  if (isSqlite(start)) {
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
