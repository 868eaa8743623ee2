import type { RunDetails } from '../../src-shared/api/runs';
import { InputError } from '../../src-shared/errors';

/** Refuses a run that has found no nodes. */
export function memberIdsOf({ runId, members }: RunDetails): string[] {
  if (members.length === 0) throw new InputError(`Run ${runId} has no answer to write.`);
  return members.map(({ id }) => id);
}
