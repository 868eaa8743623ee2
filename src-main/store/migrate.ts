import type Sqlite from 'better-sqlite3';
import { HistoryError } from './history-error';
import { MIGRATIONS } from './migrations';

/** "DNSK", in the file's header. */
const APPLICATION_ID = 0x444e534b;

interface Header {
  version: number;
  application: number;
  tables: number;
}

/** Only reads, and refuses a file that this version must not write to. */
export function readSchemaVersion(db: Sqlite.Database, name = db.name): number {
  // One statement, so that another process cannot create the schema between two of the answers.
  const { version, application, tables } = db
    .prepare(
      `SELECT user_version AS version, application_id AS application,
         (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as Header;
  if (application !== APPLICATION_ID && tables > 0) {
    throw new HistoryError(`${name} is another program's database, not a Densek history.`);
  }
  if (version > MIGRATIONS.length) {
    throw new HistoryError(
      `The history ${name} comes from a newer version of Densek, and was left as it is. ` +
        'Update Densek, or name another history with --db or DENSEK_DB.',
    );
  }
  return version;
}

export function migrate(db: Sqlite.Database): void {
  if (readSchemaVersion(db) === MIGRATIONS.length) return;
  db.transaction(() => {
    // Read again under the lock: another process may have been first.
    for (const step of MIGRATIONS.slice(readSchemaVersion(db))) db.exec(step);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
}
