import type Sqlite from 'better-sqlite3';
import { errorMessage, InputError } from '../../../src-shared/errors';
import { FileTrouble, isFileTrouble } from '../history-error';
import { MIGRATIONS } from '../migrations';
import { now } from '../time';
import { backUp } from './backup';

/** "DNSK", in the file's header. */
export const APPLICATION_ID = 0x444e534b;

export function versionOf(db: Sqlite.Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

export function refuseNewer(path: string, version: number): void {
  if (version <= MIGRATIONS.length) return;
  throw new InputError(
    `The history ${path} comes from a newer version of Densek, and was left as it is. ` +
      'Update Densek, or name another history with --db or DENSEK_DB.',
  );
}

/** Brings a history's file up to date, after a backup. Hold the lock for opening. */
export function upgrade(db: Sqlite.Database, path: string): void {
  const version = versionOf(db);
  refuseNewer(path, version);
  if (version === MIGRATIONS.length) return;
  if (version <= 0) return create(db);
  // One a day: an upgrade that keeps failing must not fill the disk.
  const backup = `${path}.version-${version}-${now().slice(0, 'YYYY-MM-DD'.length)}`;
  backUp(db, backup);
  try {
    migrate(db);
  } catch (error) {
    if (isFileTrouble(error)) throw error;
    throw new InputError(
      `The history ${path} could not be upgraded (${errorMessage(error)}), and was left as ` +
        `it is. There is a copy at ${backup}.`,
      { cause: error },
    );
  }
  // Puts the new version into the header, where an older Densek looks first.
  db.pragma('wal_checkpoint(PASSIVE)');
}

function create(db: Sqlite.Database): void {
  if (db.prepare('SELECT 1 FROM sqlite_schema').get()) throw new FileTrouble('DAMAGED');
  // First, so that no kill can leave a file that looks like another program's.
  db.pragma(`application_id = ${APPLICATION_ID}`);
  db.exec('PRAGMA auto_vacuum = INCREMENTAL; VACUUM');
  migrate(db);
}

/** All steps or none. */
export function migrate(db: Sqlite.Database, goal = MIGRATIONS.length): void {
  withoutForeignKeys(db, () => {
    for (const step of MIGRATIONS.slice(versionOf(db), goal)) db.exec(step);
    if (db.prepare('SELECT 1 FROM pragma_foreign_key_check').get()) {
      throw new Error('a row lost what it refers to');
    }
    db.pragma(`user_version = ${goal}`);
  });
}

/** One transaction in which dropping a table deletes nothing from the tables that refer to it. */
export function withoutForeignKeys<Result>(db: Sqlite.Database, work: () => Result): Result {
  // Within a transaction, this setting would be ignored.
  db.pragma('foreign_keys = OFF');
  try {
    return db.transaction(work).immediate();
  } finally {
    db.pragma('foreign_keys = ON');
  }
}
