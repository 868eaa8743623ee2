import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync } from 'node:fs';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { realPathOf } from './real-path';

/** Whole, or in chunks that are made on demand. */
export type FileContent = string | Uint8Array | Iterable<string | Uint8Array>;

/** A failure leaves the old file whole. Synchronous, so that quitting cannot cut it short. */
export function writeAtomically(name: string, content: FileContent): void {
  // As with a plain write, a link stays a link and a private file stays private.
  const path = realPathOf(name);
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const temporary = join(dirname(path), `.densek-${randomUUID()}.tmp`);
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  const file = openSync(temporary, 'wx', mode && mode & 0o777);
  try {
    try {
      for (const chunk of isWhole ? [content] : content) writeFileSync(file, chunk);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
