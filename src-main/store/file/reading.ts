import { readFileSync, statSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { isOpenHere, openSqlite } from '../driver';
import { hasLog } from './identify';

const MAX_LOADED_BYTES = 2 ** 29;

/**
 * Opens a history without changing it. A closed one is read into memory, since even a reader makes
 * files beside it, which fails on a full disk or in a folder that is read-only.
 */
export function openForReading(path: string): Sqlite.Database {
  const { size, mtimeMs } = statSync(path);
  if (!isOpenHere(path) && size <= MAX_LOADED_BYTES && !hasLog(path, ['-wal', '-journal'])) {
    const bytes = readFileSync(path);
    const isUnchanged = statSync(path).mtimeMs === mtimeMs && !hasLog(path, ['-wal', '-journal']);
    if (isUnchanged) return openBytes(bytes, { readonly: true });
  }
  return openSqlite(path, { readonly: true });
}

/** A database in memory cannot have a write-ahead log, which two bytes of the header ask for. */
export function openBytes(bytes: Buffer, options?: Sqlite.Options): Sqlite.Database {
  return openSqlite(bytes.fill(1, Math.min(18, bytes.length), Math.min(20, bytes.length)), options);
}
