import { CommanderError } from 'commander';
import type { JobError } from '../jobs/job';
import { toJobError } from '../jobs/job-error';
import { printable } from './output/printable';

export const EXIT_STATUS = { answer: 0, failure: 1, badInput: 2 } as const;

/** Carries a job's error out of a command. */
export class JobFailure extends Error {
  constructor(readonly error: JobError) {
    super(error.message);
  }
}

/** Tells the user what went wrong, and returns the exit status. */
export function reportFailure(failure: unknown): number {
  if (failure instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    return failure.exitCode === 0 ? EXIT_STATUS.answer : EXIT_STATUS.badInput;
  }
  const { kind, message, stack } =
    failure instanceof JobFailure ? failure.error : toJobError(failure);
  const lines = kind === 'fault' ? `Internal error: ${stack ?? message}`.split('\n') : [message];
  process.stderr.write(`densek: ${lines.map(printable).join('\n')}\n`);
  return kind === 'input' ? EXIT_STATUS.badInput : EXIT_STATUS.failure;
}
