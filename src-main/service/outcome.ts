import type { Failure, Outcome } from '../../src-shared/api';
import { toJobError } from '../jobs/job-error';

export const CLOSING: Failure = { kind: 'cancelled', message: 'Densek is closing.' };

/** Carries a worker's failure through code that throws, keeping its kind. */
export class FailureError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function toFailure(error: unknown): Failure {
  const { kind, message } = error instanceof FailureError ? error.failure : toJobError(error);
  return { kind, message };
}

/** Never rejects. */
export async function toOutcome<Result>(
  work: () => Result | Promise<Result>,
): Promise<Outcome<Result>> {
  try {
    return { ok: true, result: await work() };
  } catch (error) {
    return { ok: false, error: toFailure(error) };
  }
}
