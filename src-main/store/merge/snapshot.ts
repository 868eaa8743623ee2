import { chmodSync, copyFileSync, existsSync, mkdtempSync } from 'node:fs';
import { realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { Connection } from '../connection';
import { openSqlite } from '../driver';
import { HistoryError, explainFailure } from '../history-error';
import { readSchemaVersion } from '../migrate';

/** Opens a private copy of a history, which can be migrated while the original stays as it is. */
export function withSnapshot<Result>(path: string, work: (db: Connection) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'densek-merge-'));
  let db: Connection | undefined;
  try {
    const copy = join(folder, 'history.db');
    copyHistory(path, copy);
    db = new Connection(copy);
    return work(db);
  } finally {
    db?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

function copyHistory(path: string, copy: string): void {
  try {
    if (!copyIfIdle(path, copy)) reading(path, (db) => db.prepare('VACUUM INTO ?').run(copy));
    reading(copy, (db) => {
      if (readSchemaVersion(db, path) === 0) throw new HistoryError(`${path} holds no history.`);
      if (db.pragma('quick_check', { simple: true }) === 'ok') return;
      throw new HistoryError(`The history ${path} is damaged.`);
    });
  } catch (error) {
    throw explainFailure(error, path);
  }
}

/** Even a reader makes files beside a closed history, and fails in a folder that is read-only. */
function copyIfIdle(path: string, copy: string): boolean {
  if (existsSync(`${realpathSync(path)}-wal`)) return false;
  const changedAt = statSync(path).mtimeMs;
  copyFileSync(path, copy);
  chmodSync(copy, 0o600);
  if (statSync(path).mtimeMs === changedAt) return true;
  rmSync(copy);
  return false;
}

function reading(path: string, work: (db: Sqlite.Database) => unknown): void {
  const db = openSqlite(path, { readonly: true });
  try {
    work(db);
  } finally {
    db.close();
  }
}
