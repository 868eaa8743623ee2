import { availableParallelism } from 'node:os';
import type { AppEvent, MethodName, Outcome } from '../../src-shared/api';
import { ExperimentRunner } from '../experiments/runner';
import { JobPool } from '../jobs/pool';
import { PaperSession } from '../paper/paper-session';
import { openHistoryOrMemory } from '../store/history-or-memory';
import type { Handlers } from './context';
import { FileReader } from './file-reader';
import { createHandlers } from './handlers';
import { Inbox } from './inbox';
import { NetworkWorker } from './network-worker/client';
import { CLOSING, FailureError, toOutcome } from './outcome';
import { RunQueue } from './run-queue';
import { parseArguments, parseMethod } from './schemas';
import { StagedFiles } from './staged-files';
import type { Service, ServiceOptions } from './types';

export interface WorkerEntries {
  job: string | URL;
  network: string | URL;
  paper: string | URL;
}

const FILES_READ_AT_ONCE = 4;
const HISTORY_POLL_MILLISECONDS = 1000;

export function assembleService(options: ServiceOptions, entries: WorkerEntries): Service {
  const listeners = new Set<(event: AppEvent) => void>();
  const emit = (event: AppEvent): void => {
    // A listener that throws, as for a window that has closed, must not fail the work it hears of.
    for (const listener of listeners) void toOutcome(() => listener(event));
  };

  const inbox = new Inbox(emit);
  const history = openHistoryOrMemory(options.databasePath, {
    onSetAside: (message) => {
      inbox.warn(message);
      emit({ type: 'history' });
    },
    onUnsaved: (message) => inbox.reportUnsaved(message),
  });
  const files = new StagedFiles();
  const readingPool = new JobPool(entries.job, FILES_READ_AT_ONCE);
  const reader = new FileReader(files, readingPool, emit);
  const worker = new NetworkWorker(entries.network);
  const runs = new RunQueue(history, new JobPool(entries.job, 1), emit);
  const experimentPool = new JobPool(entries.job, availableParallelism());
  const experiments = new ExperimentRunner(history, runs, experimentPool);
  const paper = new PaperSession(entries.paper, history, emit);
  const handlers = createHandlers(
    { history, files, reader, worker, runs, experiments, paper, emit },
    inbox,
  );
  worker.warmUp();

  let closing: Promise<void> | undefined;
  const whileOpen = <Result>(work: () => Result | Promise<Result>): Promise<Outcome<Result>> =>
    toOutcome(() => {
      if (closing) throw new FailureError(CLOSING);
      return work();
    });
  const poll = setInterval(() => {
    void whileOpen(() => history.hasChangedElsewhere() && emit({ type: 'history' }));
  }, HISTORY_POLL_MILLISECONDS).unref();

  async function close(): Promise<void> {
    clearInterval(poll);
    await Promise.all([
      experiments.close(),
      runs.close(),
      paper.stop(),
      readingPool.cancelAll(),
      worker.close(),
    ]);
    history.close();
    await files.close();
  }

  return {
    call: (method, args) => whileOpen(() => dispatch(handlers, parseMethod(method), args)),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    stagePath: (path) => whileOpen(() => files.stagePath(path)),
    stageContent: (name, content) => whileOpen(() => files.stageContent(name, content)),
    announceFile: async (path) => inbox.announce(await whileOpen(() => files.stagePath(path))),
    activeRunCount: () => runs.size,
    close: () => (closing ??= close()),
  };
}

function dispatch<Name extends MethodName>(
  handlers: Handlers,
  method: Name,
  args: unknown,
): unknown {
  return handlers[method](parseArguments(method, args));
}
