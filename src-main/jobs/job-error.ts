import { InputError } from '../../src-shared/errors';
import { errorCode } from '../files/error-code';
import { SystemFailure } from '../files/system-failure';
import type { JobError } from './job';

export const CANCELLED_EARLY: JobError = {
  kind: 'cancelled',
  message: 'Cancelled before there was an answer.',
};

const OUT_OF_MEMORY: JobError = {
  kind: 'fault',
  message: 'Densek ran out of memory. Try a smaller network, as by dropping its light edges.',
};

/** Carries a job's error through code that throws. */
export class JobFailure extends Error {
  constructor(readonly error: JobError) {
    super(error.message);
  }
}

/** An error loses its class when it crosses a thread or a process, so it travels as data. */
export function toJobError(error: unknown): JobError {
  if (error instanceof JobFailure) return error.error;
  if (error instanceof InputError) return { kind: 'input', message: error.message };
  if (error instanceof SystemFailure) return { kind: 'fault', message: error.message };
  if (isOutOfMemory(error)) return OUT_OF_MEMORY;
  if (error instanceof Error) return { kind: 'fault', message: error.message, stack: error.stack };
  return { kind: 'fault', message: String(error) };
}

/** Node ends a thread whose heap is full, while V8 throws for an array that it cannot have. */
function isOutOfMemory(error: unknown): boolean {
  if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') return true;
  return error instanceof RangeError && /allocation failed|allocate memory/.test(error.message);
}
