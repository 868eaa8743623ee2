import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { errorCode } from '../files/error-code';
import { openSqlite } from './driver';
import { explainFailure } from './history-error';
import { IN_MEMORY } from './location';
import { migrate, readSchemaVersion } from './migrate';

const BUSY_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 10;

/** An open, migrated database. Its failures come out as sentences. */
export class Connection {
  private readonly db: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();

  constructor(readonly path: string) {
    this.db = this.explained(() => openDatabase(path));
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.explained(() => this.prepare(sql).get(...values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.explained(() => this.prepare(sql).all(...values) as Row[]);
  }

  run(sql: string, ...values: unknown[]): Sqlite.RunResult {
    return this.explained(() => this.prepare(sql).run(...values));
  }

  /** Takes the write lock first: a transaction that reads and then writes cannot wait for it. */
  write<Result>(work: () => Result): Result {
    return this.explained(() => this.db.transaction(work).immediate());
  }

  /** Several queries that see one state. */
  read<Result>(work: () => Result): Result {
    return this.explained(() => this.db.transaction(work).deferred());
  }

  defineFunction(name: string, body: (...texts: string[]) => number): void {
    this.db.function(name, { deterministic: true }, body);
  }

  close(): void {
    this.db.close();
  }

  private prepare(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.db.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private explained<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explainFailure(error, this.path);
    }
  }
}

function openDatabase(path: string): Sqlite.Database {
  if (path !== IN_MEMORY) mkdirSync(dirname(path), { recursive: true });
  const db = openSqlite(path, { timeout: BUSY_MILLISECONDS });
  try {
    // Before the switch to WAL, which writes.
    readSchemaVersion(db);
    switchToWal(db);
    // Safe against any crash of the process. A power cut can cost the last saves, not the file.
    db.pragma('synchronous = NORMAL');
    db.pragma('foreign_keys = ON');
    migrate(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** When two processes switch a new file at once, SQLite refuses one without the busy timeout. */
function switchToWal(db: Sqlite.Database): void {
  const deadline = performance.now() + BUSY_MILLISECONDS;
  for (;;) {
    try {
      return void db.pragma('journal_mode = WAL');
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
