// The entry of a worker thread, which runs one job and ends.
import { parentPort, workerData } from 'node:worker_threads';
import type { ReadProgress } from '../../src-shared/formats/types';
import type { JobOutcome } from './job';
import { toJobError } from './job-error';
import { keepContent, openNetwork } from './open-network';
import type { WorkerInput, WorkerMessage } from './protocol';
import { TASKS, type TaskName } from './tasks';

const READING_REPORT_MILLISECONDS = 100;

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

let lastReadingReport = -Infinity;

function reportReading(progress: ReadProgress): void {
  if (performance.now() - lastReadingReport < READING_REPORT_MILLISECONDS) return;
  lastReadingReport = performance.now();
  post({ type: 'reading', progress });
}

async function runJob<Task extends TaskName>({
  job,
  cancelFlag,
}: WorkerInput<Task>): Promise<JobOutcome> {
  try {
    const input = await openNetwork(job.source, { onProgress: reportReading });
    const kept = job.keepContent ? keepContent(input) : undefined;
    post({ type: 'read', summary: input.summary, kept });
    const result = await TASKS[job.task](input, job.settings, {
      onProgress: (progress) => post({ type: 'progress', progress }),
      isCancelled: () => Atomics.load(cancelFlag, 0) !== 0,
    });
    return { ok: true, summary: input.summary, result };
  } catch (error) {
    return { ok: false, error: toJobError(error) };
  }
}

// No top-level await: the tasks' lazy chunks import from this one, and would wait for it forever.
void runJob(workerData as WorkerInput).then((outcome) => post({ type: 'done', outcome }));
