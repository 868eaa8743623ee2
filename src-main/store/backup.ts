import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { InputError } from '../../src-shared/errors';
import type { Connection } from './connection';

/** Writes one consistent copy while others go on writing. It appears whole or not at all. */
export function backUp(db: Connection, target: string): void {
  if (existsSync(target)) {
    throw new InputError(`${target} exists already. Name a new file for the backup.`);
  }
  const partial = `${target}.${randomUUID()}.partial`;
  try {
    db.run('VACUUM INTO ?', partial);
    const file = openSync(partial, 'r+');
    fsyncSync(file);
    closeSync(file);
    renameSync(partial, target);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const reason = cause instanceof Error ? cause.message.split(':')[0] : String(cause);
    throw new InputError(`The backup could not be written to ${target} (${reason}).`);
  }
}
