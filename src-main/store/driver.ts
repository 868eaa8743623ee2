import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { InputError } from '../../src-shared/errors';
import { realPathOf } from '../files/real-path';

/** Version 13 needs Node-API 10, and crashes the process without it: there is no trying it first. */
const PACKAGE = Number(process.versions.napi) >= 10 ? 'better-sqlite3' : 'better-sqlite3-node20';

/** Long enough for another process to save a large network or merge a large history. */
const BUSY_MILLISECONDS = 30_000;

let driver: typeof Sqlite | undefined;
let files: Sqlite.Database[] = [];

export function openSqlite(source: string | Buffer, options?: Sqlite.Options): Sqlite.Database {
  driver ??= loadDriver();
  const db = new driver(source, { timeout: BUSY_MILLISECONDS, ...options });
  if (!db.memory) files = [...files.filter(({ open }) => open), db];
  return db;
}

/**
 * Whether it is an open database or its log. If so, only SQLite may read the file: closing it
 * anywhere in a process drops all its locks.
 */
export function isOpenHere(path: string): boolean {
  const names = [path, path.replace(/-(wal|shm)$/, '')];
  return files.some(({ open, name }) => open && names.includes(realPathOf(name)));
}

function loadDriver(): typeof Sqlite {
  try {
    // Required at run time, which keeps the native module out of the bundle.
    const Driver = createRequire(import.meta.url)(PACKAGE) as typeof Sqlite;
    // The binary loads only with the first database.
    new Driver(':memory:').close();
    return Driver;
  } catch (error) {
    const cause = String(error instanceof Error ? error.message : error).split('\n')[0];
    throw new InputError(
      `The history needs the package ${PACKAGE}, which did not load (${cause}). ` +
        'Install Densek again, with Node 22.14 or later if you can.',
      { cause: error },
    );
  }
}
