import { InputError } from '../errors';

export const MAX_NODES = 10_000_000;
export const MAX_EDGE_RECORDS = 60_000_000;

export function checkLimit(count: number, limit: number, things: string): void {
  if (count > limit) {
    throw new InputError(
      `The network has more than ${limit.toLocaleString('en-US')} ${things}, the most that can be read.`,
    );
  }
}
