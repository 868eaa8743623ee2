import type { Launch } from '../cli/run-cli';

/** No file can grow past this size, which SQLite meets as it would a quota. */
export function withRoom(kibibytes: number): Launch {
  return { wrapper: ['sh', '-c', `ulimit -f ${2 * kibibytes} && exec "$@"`, 'sh'] };
}
