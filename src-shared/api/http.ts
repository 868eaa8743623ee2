// What `densek serve` and its page agree on.
import type { Failure } from '../api';

export const TOKEN_PARAMETER = 'token';

export const ROUTES = {
  /** Takes `{ method, args }` and gives an outcome. */
  call: '/api/call',
  /** Takes a file's bytes, with its `name` in the query. */
  upload: '/api/upload',
  /** Gives one event a line, for as long as the server lives. */
  events: '/api/events',
} as const;

export const MAX_UPLOAD_BYTES = 2 ** 31;

export const UPLOAD_TOO_LARGE: Failure = {
  kind: 'input',
  message: 'An upload can hold at most 2 GB. Gzip the file, or open it with "densek serve FILE".',
};
