import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lockFolderOf } from './lock-folder';

const PREFIX = 'rescue';

/** So that the next process takes up a rescue that a kill or a full disk cuts short. */
export function markRescue(path: string, aside: string): void {
  // The name says it all, since a full disk still takes an empty file.
  writeFileSync(markOf(path, aside), '');
}

export function unmarkRescue(path: string, aside: string): void {
  rmSync(markOf(path, aside), { force: true });
}

/** The names of the damaged files, oldest first. */
export function pendingRescues(path: string): string[] {
  return readdirSync(lockFolderOf(path))
    .filter((name) => name.startsWith(`${PREFIX}.`))
    .sort()
    .map((name) => path + name.slice(PREFIX.length));
}

function markOf(path: string, aside: string): string {
  return join(lockFolderOf(path), PREFIX + aside.slice(path.length));
}
