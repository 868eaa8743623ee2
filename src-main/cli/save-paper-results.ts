import type { PaperResults } from '../../src-shared/api/paper';
import { toJobError } from '../jobs/job-error';
import { openHistory, type History } from '../store/history';

/** Never throws: the results matter more than their record. */
export function savePaperResults(
  path: string | undefined,
  results: PaperResults,
  warn: (message: string) => void,
): void {
  let history: History | undefined;
  try {
    history = openHistory(path, { onSetAside: warn });
    history.keepPaperResults(results);
  } catch (error) {
    warn(`These results could not be saved. ${toJobError(error).message}`);
  } finally {
    history?.close();
  }
}
