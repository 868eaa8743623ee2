import { contentOf, type Context, type Handlers } from '../context';

export function runHistoryHandlers({
  history,
  worker,
  runs,
  emit,
}: Context): Handlers<'listRuns' | 'getRun' | 'updateRun' | 'deleteRuns' | 'restoreRuns'> {
  return {
    listRuns: (query) => history.listRuns(query),
    async getRun({ runId }) {
      const run = history.getRun(runId);
      const { include = [], exclude = [] } = run.request.task === 'solve' ? run.request : {};
      if (include.length + exclude.length === 0) return run;
      const content = contentOf(history, run.revision.revisionId);
      const [included, excluded] = await Promise.all(
        [include, exclude].map((ids) => worker.query(content, 'nameNodes', ids)),
      );
      // The run may have moved on meanwhile.
      return { ...history.getRun(runId), rules: { included, excluded } };
    },
    updateRun({ runId, ...patch }) {
      const run = history.updateRun(runId, patch);
      runs.publish(run);
      return run;
    },
    async deleteRuns({ runIds }) {
      history.deleteRuns(runIds);
      await runs.stopQuietly(runIds);
      emit({ type: 'history' });
      return null;
    },
    restoreRuns({ runIds }) {
      history.restoreRuns(runIds);
      emit({ type: 'history' });
      return null;
    },
  };
}
