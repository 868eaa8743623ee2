import type { RunRecord, RunRequest } from '../../../src-shared/api/runs';
import { InputError } from '../../../src-shared/errors';
import { DEFAULT_SEED } from '../../../src-shared/search/types';
import { contentOf, type Context, type Handlers } from '../context';

export function solvingHandlers({
  history,
  worker,
  runs,
}: Context): Handlers<'startRun' | 'repeatRun' | 'stopRun' | 'getAnswer'> {
  async function start(revisionId: number, asked: RunRequest): Promise<RunRecord> {
    const request = await worker.query(contentOf(history, revisionId), 'checkRequest', asked);
    if (request.task === 'solve') request.seed ??= DEFAULT_SEED;
    // Refuses a deleted network, whose run nobody could see or stop.
    history.getNetwork(history.getRevision(revisionId).networkId);
    return runs.add(revisionId, request);
  }

  return {
    startRun: ({ revisionId, request }) => start(revisionId, request),
    repeatRun({ runId, keepGoing }) {
      const { revision, request, members } = history.getRun(runId);
      if (keepGoing && request.task === 'solve' && members.length > 0) {
        request.start = members.map(({ id }) => id);
        // The old seed would only retrace the old search.
        request.seed = ((request.seed ?? DEFAULT_SEED) + 1) >>> 0;
      }
      return start(revision.revisionId, request);
    },
    async stopRun({ runId }) {
      if (runs.has(runId)) await runs.stop([runId]);
      else if (['queued', 'running'].includes(history.getRun(runId).status)) {
        throw new InputError('This run belongs to another Densek process: stop it there.');
      }
      return null;
    },
    getAnswer({ runId }) {
      const { revision, request, members } = history.getRun(runId);
      const { include, exclude } = request.task === 'solve' ? request : {};
      const memberIds = members.map(({ id }) => id);
      return worker.query(contentOf(history, revision.revisionId), 'analyseAnswer', {
        memberIds,
        include,
        exclude,
      });
    },
  };
}
