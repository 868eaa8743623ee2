import type { ArgumentsOf, Bridge, Failure, MethodName } from '../../src-shared/api';
import type { Outcome, ResultOf } from '../../src-shared/api';
import { createHttpBridge } from './http-bridge';

declare global {
  interface Window {
    /** Set by Electron's preload. */
    densek?: Bridge;
  }
}

export const bridge: Bridge = window.densek ?? createHttpBridge();

export class ServiceError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** For `catch`, where the thing that was asked for may have been deleted meanwhile. */
export function ignoreDeleted(error: unknown): undefined {
  if (!(error instanceof ServiceError && error.failure.kind === 'input')) throw error;
}

export function unwrap<Result>(outcome: Outcome<Result>): Result {
  if (!outcome.ok) throw new ServiceError(outcome.error);
  return outcome.result;
}

/** Calls the service, and throws a `ServiceError` if it refuses. */
export async function call<Name extends MethodName>(
  method: Name,
  args: ArgumentsOf<Name>,
): Promise<ResultOf<Name>> {
  // Svelte's proxies cannot cross IPC, and the contract is JSON anyway.
  const plain = JSON.parse(JSON.stringify(args)) as ArgumentsOf<Name>;
  return unwrap(await bridge.call(method, plain));
}
