// The entry of a worker thread, which runs one job and ends.
import { parentPort, workerData } from 'node:worker_threads';
import type { JobOutcome } from './job';
import { toJobError } from './job-error';
import { openNetwork } from './open-network';
import type { WorkerInput, WorkerMessage } from './protocol';
import { TASKS, type TaskName } from './tasks';

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

async function runJob<Task extends TaskName>({
  job,
  cancelFlag,
}: WorkerInput<Task>): Promise<JobOutcome> {
  try {
    const input = await openNetwork(job.source);
    post({ type: 'read', summary: input.summary });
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
