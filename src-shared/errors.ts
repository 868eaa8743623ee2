/** A mistake in what the user gave us. Its message is one sentence that names the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
