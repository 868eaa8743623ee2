import { statfsSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';

/** Linux's numbers for NFS, SMB (three), AFS (two), Ceph, Lustre, GPFS and BeeGFS. */
const NETWORK_FILE_SYSTEMS = [
  0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f, 0x6b414653, 0xc36400, 0xbd00bd0, 0x47504653,
  0x19830326,
];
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

function isOnNetworkDrive(path: string): boolean {
  if (process.platform === 'win32') return path.startsWith('\\\\');
  return process.platform === 'linux' && NETWORK_FILE_SYSTEMS.includes(statfsSync(path).type);
}
