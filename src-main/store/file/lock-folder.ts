import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { realPathOf } from '../../files/real-path';
import { openSqlite } from '../driver';

export function lockFolderOf(historyPath: string): string {
  return `${realPathOf(historyPath)}-locks`;
}

/**
 * Locks an empty file beside the history until the result is closed, or the process ends in any
 * way. SQLite does the locking, since Node has no call for it.
 */
export function takeLock(historyPath: string, name: string): Sqlite.Database {
  const folder = lockFolderOf(historyPath);
  mkdirSync(folder, { recursive: true });
  const lock = openSqlite(join(folder, name));
  try {
    return lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw error;
  }
}
