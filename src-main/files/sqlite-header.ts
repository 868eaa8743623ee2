import { closeSync, openSync, readSync } from 'node:fs';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;

export function isSqlite(start: Buffer): boolean {
  return start.length >= HEADER_BYTES && start.indexOf(MAGIC) === 0;
}

/** Closing a file drops the process's locks on it, so no connection here may have it open. */
export function readStart(path: string, length = HEADER_BYTES): Buffer {
  const bytes = Buffer.alloc(length);
  const file = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
