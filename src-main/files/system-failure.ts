/** Neither the user's mistake nor ours, such as a full disk. Its message says all there is to say. */
export class SystemFailure extends Error {}
