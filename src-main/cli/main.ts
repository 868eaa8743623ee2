#!/usr/bin/env node
import { EXIT_STATUS, reportFailure } from './failure';
import { createProgram } from './program';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe once it has all that it wants.
  if (error.code === 'EPIPE') return;
  process.stderr.write(`densek: The output could not be written (${error.message}).\n`);
  process.exitCode = EXIT_STATUS.failure;
});
// Losing the notices is no reason to lose the answer, and there is nowhere left to complain.
process.stderr.on('error', () => {});

createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = reportFailure(error)));
