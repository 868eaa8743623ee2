/** A mistake in what the user gave us. Its message is one sentence that names the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The message of whatever was thrown. */
export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
