import { existsSync, renameSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { errorMessage } from '../../../src-shared/errors';
import { countOf } from '../../../src-shared/wording/numbers';
import { errorCode } from '../../files/system-failure';
import { openSqlite } from '../driver';
import { explainFailure, FileTrouble, isDamage, isFileTrouble } from '../history-error';
import { IN_MEMORY } from '../location';
import { MIGRATIONS } from '../migrations';
import { now } from '../time';
import { copyRows } from './copy-rows';
import { migrate, versionOf } from './migrate';
import { markRescue, unmarkRescue } from './pending-rescue';
import { openForReading } from './reading';

/** Renames a damaged history and its logs, closes `db`, and returns the new name. */
export function setAside(path: string, db: Sqlite.Database | undefined): string {
  const stamp = now().replace(/[-:]|\..*/g, '');
  let aside = `${path}.damaged-${stamp}`;
  for (let count = 2; existsSync(aside); count++) aside = `${path}.damaged-${stamp}-${count}`;
  markRescue(path, aside);
  // Closing would write the log into the damaged file, unless that has moved. Windows cannot wait.
  if (process.platform === 'win32') db?.close();
  try {
    renameWithLogs(path, aside);
  } catch (error) {
    unmarkRescue(path, aside);
    // Windows renames no file that another process has open.
    throw errorCode(error) === 'EBUSY' ? new FileTrouble('HELD') : error;
  }
  db?.close();
  return aside;
}

/** All or none, since a log holds the latest saves and is of use only beside its file. */
function renameWithLogs(from: string, to: string): void {
  const renamed: string[] = [];
  try {
    // The file goes last: SQLite deletes a log that it finds alone.
    for (const suffix of ['-wal', '-shm', '-journal', '']) {
      if (!existsSync(from + suffix)) continue;
      renameSync(from + suffix, to + suffix);
      renamed.push(suffix);
    }
  } catch (error) {
    for (const suffix of renamed) renameSync(to + suffix, from + suffix);
    throw error;
  }
}

/** Copies what can still be read into the new history at `path`, and says how much that was. */
export function salvage(path: string, aside: string, target: Sqlite.Database): string {
  let isTooLate = false;
  let source: Sqlite.Database | undefined;
  try {
    source = openForReading(aside);
    // Only so does SQLite read a file that is shorter than its header says.
    source.unsafeMode().pragma('writable_schema = ON');
    // A file that was rebuilt from a dump has no version, and is tried as the newest.
    const version = versionOf(source);
    if (version > 0 && version < MIGRATIONS.length) source = upgradedCopy(source);
    isTooLate = !copyRows(source, target);
  } catch (error) {
    // Whatever went wrong, the new history is sound and the old file is kept.
    if (isFileTrouble(error) && !isDamage(error)) {
      const failure = explainFailure(error, aside, 'Nothing could be copied from it');
      return `${errorMessage(failure)} The next start will try again.`;
    }
  } finally {
    source?.close();
  }
  unmarkRescue(path, aside);
  if (isTooLate) {
    return (
      'Its rescue was cut short, so runs may be missing. To add them, run “densek history list” ' +
      'with that file as --db, and then “densek history merge” with it.'
    );
  }
  const [runs, networks] = ['runs', 'networks JOIN revisions ON network_id = networks.id'].map(
    (rows) => target.prepare(`SELECT count(DISTINCT key) FROM ${rows}`).pluck().get() as number,
  );
  if (networks === 0) return 'A new, empty history has taken its place.';
  const saved = `${countOf(runs, 'run')} and ${countOf(networks, 'network')}`;
  return `A new history holds the ${saved} that could still be read.`;
}

function upgradedCopy(old: Sqlite.Database): Sqlite.Database {
  const copy = openSqlite(IN_MEMORY);
  migrate(copy, versionOf(old));
  copyRows(old, copy);
  migrate(copy);
  old.close();
  return copy;
}
