import type { RunRequest } from '../../src-shared/api/runs';
import type { ReadOptions } from '../../src-shared/formats/types';
import type { NetworkSummary } from '../jobs/open-network';
import type { Tasks } from '../jobs/tasks';
import type { SavingOptions } from './options/history';
import { pickSource } from './options/reading';
import type { RunningOptions } from './options/running';
import { createReporter, type ProgressView } from './output/reporter';
import { runJob } from './run-job';
import { RunSaver } from './run-saver';

type SavedTask = RunRequest['task'];

interface SavedJob<Task extends SavedTask> {
  task: Task;
  location: string;
  options: ReadOptions & RunningOptions & SavingOptions;
  settings: Tasks[Task]['settings'];
  /** The request to save, once the network has settled k. */
  toRequest: (k: number) => RunRequest;
  viewProgress: (progress: Tasks[Task]['progress']) => ProgressView;
}

interface SavedOutcome<Task extends SavedTask> {
  summary: NetworkSummary;
  result: Tasks[Task]['result'];
  runId: number | null;
}

/** Runs a solve or a bound, and keeps it in the history unless `--no-save` was given. */
export async function runSavedJob<Task extends SavedTask>(
  job: SavedJob<Task>,
): Promise<SavedOutcome<Task>> {
  const { task, location, settings } = job;
  const { db, save, progress: style, timeLimit } = job.options;
  const source = pickSource(location, job.options);
  const { options } = source;
  const reporter = createReporter(style, timeLimit);
  let saver: RunSaver | undefined;
  let runId: number | null = null;

  const { summary, result } = await runJob(
    { task, source, settings, keepContent: save },
    reporter,
    {
      onRead: (summary, kept) => {
        const k = job.options.k ?? summary.defaultK;
        if (!kept || k === undefined) return;
        const question = { location, options, request: job.toRequest(k), summary, kept };
        saver = new RunSaver(db, question, reporter.warn);
      },
      onProgress: (progress) => {
        saver?.progress(progress);
        reporter.progress(job.viewProgress(progress));
      },
      onEnd: (outcome) => {
        if (outcome.ok) runId = saver?.finish(outcome.result) ?? null;
        else saver?.fail(outcome.error.message);
      },
    },
  );
  return { summary, result, runId };
}
