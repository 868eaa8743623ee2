import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { openSqlite } from '../driver';
import { IN_MEMORY } from '../location';
import { lockFolderOf, takeLock } from './lock-folder';
import { isOnNetworkDrive } from './network-drive';

const OWNER_NAME = /^[0-9a-f-]{36}$/;

/**
 * Tells which processes with runs are alive: each holds a lock. A process id can be used again and
 * a heartbeat stops in sleep; a lock does neither.
 */
export class OwnerLocks {
  readonly ownName = randomUUID();
  private readonly folder: string | undefined;
  private ownLock: Sqlite.Database | undefined;

  constructor(private readonly historyPath: string) {
    if (historyPath !== IN_MEMORY) this.folder = lockFolderOf(historyPath);
  }

  /** Call it in a write, as `remove`: a file that is about to be locked looks abandoned. */
  acquire(): void {
    this.ownLock ??= takeLock(this.historyPath, this.ownName);
  }

  release(): void {
    if (!this.ownLock) return;
    this.ownLock.close();
    this.ownLock = undefined;
    this.remove(this.ownName);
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

  /** A network drive may not show another machine's lock. */
  get mayMissLocks(): boolean {
    return this.folder !== undefined && isOnNetworkDrive(this.folder);
  }

  /** The owners whose files killed processes left. */
  listFree(): string[] {
    if (!this.folder || !existsSync(this.folder)) return [];
    return readdirSync(this.folder).filter((owner) => this.probe(owner) === 'free');
  }

  remove(owner: string): void {
    if (this.folder) rmSync(join(this.folder, owner), { force: true });
  }
}
