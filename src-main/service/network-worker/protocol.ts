import type { Outcome } from '../../../src-shared/api';
import type { MAKERS, QUERIES } from './operations';

export type Queries = typeof QUERIES;
export type Makers = typeof MAKERS;

export type WorkerRequest =
  | { type: 'make'; name: keyof Makers; args: unknown[] }
  /** `bytes` come only once the worker has said that it lacks them. */
  | { type: 'query'; name: keyof Queries; args: unknown[]; hash: string; bytes?: Uint8Array };

export type WorkerReply = Outcome<unknown> | 'needs-bytes';
