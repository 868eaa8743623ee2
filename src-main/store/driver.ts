import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { HistoryError } from './history-error';

/** Version 13 needs Node-API 10, and crashes the process without it: there is no trying it first. */
const PACKAGE = Number(process.versions.napi) >= 10 ? 'better-sqlite3' : 'better-sqlite3-node20';

let driver: typeof Sqlite | undefined;

export function openSqlite(path: string, options: Sqlite.Options): Sqlite.Database {
  driver ??= loadDriver();
  return new driver(path, options);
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
    throw new HistoryError(
      `The history needs the package ${PACKAGE}, which did not load (${cause}). ` +
        'Install Densek again, with Node 22.14 or later if you can.',
      { cause: error },
    );
  }
}
