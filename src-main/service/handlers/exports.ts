import { gatherReport } from '../../reports/gather';
import { memberIdsOf } from '../../store/members';
import { contentOf, type Context, type Handlers } from '../context';

export function exportHandlers({
  history,
  worker,
}: Context): Handlers<'exportNetwork' | 'exportAnswer' | 'exportReport'> {
  return {
    exportNetwork: ({ revisionId, format }) =>
      worker.query(contentOf(history, revisionId), 'exportFile', format),
    exportReport({ format, ...subject }) {
      const source = gatherReport(history, subject);
      const content = contentOf(history, source.runs[0].revision.revisionId);
      return worker.query(content, 'exportReport', source, format);
    },
    exportAnswer({ runId, format, wholeNetwork }) {
      const run = history.getRun(runId);
      const content = contentOf(history, run.revision.revisionId);
      return worker.query(content, 'exportFile', format, {
        members: memberIdsOf(run),
        wholeNetwork,
      });
    },
  };
}
