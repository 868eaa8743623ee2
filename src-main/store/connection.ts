import type Sqlite from 'better-sqlite3';
import { errorMessage } from '../../src-shared/errors';
import { openSqlite } from './driver';
import { copyRows } from './file/copy-rows';
import { HistoryFile } from './file/history-file';
import { migrate } from './file/migrate';
import { explainFailure, FileTrouble, isBusy, isFileTrouble } from './history-error';
import { IN_MEMORY } from './location';
import { MIGRATIONS } from './migrations';
import { Queries } from './queries';

/** A history takes each of these ways out only if there is someone to tell. */
export interface TroubleListener {
  /** The file was damaged, and a new one has taken its place. */
  onSetAside?: (message: string) => void;
  /** The file cannot be written, and from now on all work is in memory. */
  onUnsaved?: (message: string) => void;
}

/**
 * An open, migrated database. When its file fails, it finds a way out and repeats the transaction,
 * so a transaction must change nothing but the database. Other failures come out as sentences.
 */
export class Connection extends Queries {
  private readonly file: HistoryFile | undefined;
  private memory: Sqlite.Database | undefined;
  private isWorking = false;
  private isClosed = false;

  constructor(
    readonly path: string,
    private readonly listener: TroubleListener = {},
  ) {
    super();
    try {
      if (path === IN_MEMORY) this.memory = openMemory();
      else this.file = new HistoryFile(path, listener.onSetAside);
      if (this.file?.obstacle) this.moveToMemory(this.file.obstacle);
    } catch (error) {
      throw explainFailure(error, path);
    }
  }

  get isOnDisk(): boolean {
    return !this.memory;
  }

  override run(sql: string, ...values: unknown[]): Sqlite.RunResult {
    const run = (): Sqlite.RunResult => super.run(sql, ...values);
    return this.isWorking ? run() : this.write(run);
  }

  /** Takes the write lock first: a transaction that reads and then writes cannot wait for it. */
  write<Result>(work: () => Result): Result {
    return this.use((db) => {
      const file = this.memory ? undefined : this.file;
      if (file?.obstacle) throw file.obstacle as Error;
      const checked = (): Result => {
        const header = this.get<{ user_version: number }>('PRAGMA user_version');
        if (header?.user_version !== MIGRATIONS.length) throw new FileTrouble('UPGRADED');
        const result = work();
        file?.checkInPlace();
        return result;
      };
      return db.transaction(checked).immediate();
    });
  }

  /** Several queries that see one state. */
  read<Result>(work: () => Result): Result {
    return this.use((db) => db.transaction(work).deferred());
  }

  /** Notices, without a write, that the file was replaced or deleted. */
  checkInPlace(): void {
    this.use(() => this.isOnDisk && !this.file?.obstacle && this.file?.checkInPlace());
  }

  /** For what the move to memory left behind: the bytes of networks. */
  getFromFile<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.use(() => this.file?.db.prepare(sql).get(...values) as Row | undefined);
  }

  override use<Result>(work: (db: Sqlite.Database) => Result): Result {
    if (this.isWorking) return work(this.current());
    if (this.isClosed) throw new Error('The history is closed.');
    this.isWorking = true;
    try {
      return this.useDespiteTrouble(work);
    } catch (error) {
      throw explainFailure(error, this.path);
    } finally {
      this.isWorking = false;
    }
  }

  close(): void {
    this.isClosed = true;
    this.memory?.close();
    this.file?.close();
  }

  private current(): Sqlite.Database {
    return this.memory ?? (this.file as HistoryFile).db;
  }

  private useDespiteTrouble<Result>(work: (db: Sqlite.Database) => Result): Result {
    try {
      try {
        return work(this.current());
      } catch (error) {
        if (this.memory || !this.file?.recover(error)) throw error;
        return work(this.current());
      }
    } catch (error) {
      if (!this.moveToMemory(error)) throw error;
      return work(this.current());
    }
  }

  /** The copy keeps every id, so that open pages and runs under way carry on. */
  private moveToMemory(error: unknown): boolean {
    const { onUnsaved } = this.listener;
    // A lock passes, and is no reason to give the file up.
    if (!onUnsaved || this.memory || !isFileTrouble(error) || isBusy(error)) return false;
    const memory = openMemory();
    try {
      copyRows(this.current(), memory, true);
    } catch {
      // Nothing can be read either, so the work goes on in an empty history.
    }
    this.memory = memory;
    onUnsaved(errorMessage(explainFailure(error, this.path)));
    return true;
  }
}

function openMemory(): Sqlite.Database {
  const db = openSqlite(IN_MEMORY);
  migrate(db);
  return db;
}
