import { createHash } from 'node:crypto';
import { hostname } from 'node:os';

/** Tells machines apart, without putting a name into a history that may be passed on. */
export function machineMark(): string {
  return createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
}
