import { InputError } from '../../src-shared/errors';
import type { JobError } from './job';

export const CANCELLED_EARLY: JobError = {
  kind: 'cancelled',
  message: 'Cancelled before there was an answer.',
};

/** An error loses its class when it crosses a thread or a process, so it travels as data. */
export function toJobError(error: unknown): JobError {
  if (error instanceof InputError) return { kind: 'input', message: error.message };
  if (error instanceof Error) return { kind: 'fault', message: error.message, stack: error.stack };
  return { kind: 'fault', message: String(error) };
}
