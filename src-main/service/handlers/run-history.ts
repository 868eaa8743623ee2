import type { Context, Handlers } from '../context';

export function runHistoryHandlers({
  history,
  runs,
  emit,
}: Context): Handlers<'listRuns' | 'getRun' | 'updateRun' | 'deleteRuns' | 'restoreRuns'> {
  return {
    listRuns: (query) => history.listRuns(query),
    getRun: ({ runId }) => history.getRun(runId),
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
