import type Sqlite from 'better-sqlite3';
import { isOnNetworkDrive } from './network-drive';

const KEPT_LOG_BYTES = 2 ** 24;

/** A write-ahead log needs memory that all users share, so between machines it corrupts the file. */
export function chooseJournal(db: Sqlite.Database, path: string): void {
  if (isOnNetworkDrive(path)) {
    db.exec('PRAGMA journal_mode = DELETE; PRAGMA synchronous = FULL');
    return;
  }
  // Safe against any crash of the process. A power cut can cost the last saves, not the file.
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
  db.pragma(`journal_size_limit = ${KEPT_LOG_BYTES}`);
}
