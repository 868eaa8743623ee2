import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { openSqlite } from './driver';
import { explainFailure } from './history-error';
import { IN_MEMORY } from './location';
import { daysAgo } from './time';

const OWNER_NAME = /^[0-9a-f-]{36}$/;

/**
 * Tells which processes with runs are alive. Each locks an empty file beside the history, and the
 * system frees that lock however the process ends. A process id can be used again and a heartbeat
 * stops in sleep; a lock does neither. SQLite does the locking, since Node has no call for it.
 */
export class OwnerLocks {
  readonly ownName = randomUUID();
  private readonly folder: string | undefined;
  private ownLock: Sqlite.Database | undefined;

  constructor(private readonly historyPath: string) {
    if (historyPath !== IN_MEMORY) this.folder = `${realpathSync(historyPath)}-locks`;
  }

  acquire(): void {
    if (this.ownLock || !this.folder) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      const lock = openSqlite(join(this.folder, this.ownName), {});
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
      this.ownLock = lock;
    } catch (error) {
      throw explainFailure(error, this.historyPath);
    }
  }

  release(): void {
    if (!this.ownLock || !this.folder) return;
    this.ownLock.close();
    this.ownLock = undefined;
    rmSync(join(this.folder, this.ownName), { force: true });
  }

  /** In doubt a lock counts as held, so that a live run is never called interrupted. */
  probe(owner: string): 'held' | 'free' | 'absent' {
    if (owner === this.ownName) return 'held';
    const path = this.folder && OWNER_NAME.test(owner) && join(this.folder, owner);
    if (!path || !existsSync(path)) return 'absent';
    let lock: Sqlite.Database | undefined;
    try {
      lock = openSqlite(path, { readonly: true, timeout: 0 });
      lock.pragma('schema_version');
      return 'free';
    } catch {
      return 'held';
    } finally {
      lock?.close();
    }
  }

  /** Removes what killed processes left. A young file may be about to be locked. */
  sweep(ownersInUse: string[]): void {
    if (!this.folder || !existsSync(this.folder)) return;
    for (const owner of readdirSync(this.folder)) {
      const path = join(this.folder, owner);
      const changedAt = statSync(path, { throwIfNoEntry: false })?.mtime.toISOString();
      if (!changedAt || changedAt > daysAgo(1) || ownersInUse.includes(owner)) continue;
      if (this.probe(owner) === 'free') rmSync(path, { force: true });
    }
  }
}
