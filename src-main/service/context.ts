import type { AppEvent, ArgumentsOf, MethodName, ResultOf } from '../../src-shared/api';
import type { ExperimentRunner } from '../experiments/runner';
import type { PaperSession } from '../paper/paper-session';
import type { History } from '../store/history';
import type { FileReader } from './file-reader';
import type { ContentHandle, NetworkWorker } from './network-worker/client';
import type { RunQueue } from './run-queue';
import type { StagedFiles } from './staged-files';

/** What the handlers of every area share. */
export interface Context {
  history: History;
  files: StagedFiles;
  reader: FileReader;
  worker: NetworkWorker;
  runs: RunQueue;
  experiments: ExperimentRunner;
  paper: PaperSession;
  emit: (event: AppEvent) => void;
}

/** Each gets arguments that are already validated. */
export type Handlers<Names extends MethodName = MethodName> = {
  [Name in Names]: (args: ArgumentsOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

export function contentOf(history: History, revisionId: number): ContentHandle {
  return {
    hash: history.getContentHash(revisionId),
    loadBytes: () => history.getContent(revisionId).bytes,
  };
}
