import { Worker } from 'node:worker_threads';
import type { Job, JobError, JobHandle, JobListener, JobOutcome } from './job';
import { CANCELLED_EARLY, toJobError } from './job-error';
import type { WorkerInput, WorkerMessage } from './protocol';
import type { TaskName } from './tasks';

/**
 * Runs one job in a thread of its own. Threads are not reused: WebAssembly memory never shrinks,
 * so only the end of the thread gives it back.
 */
export function startWorker<Task extends TaskName>(
  entry: string | URL,
  job: Job<Task>,
  listener: JobListener<Task>,
): JobHandle<Task> {
  const cancelFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: WorkerInput<Task> = { job, cancelFlag };
  // A program that uses the library may have flags that no worker starts with, such as --input-type.
  const worker = new Worker(entry, { workerData, execArgv: [] });
  let isReading = true;
  let finish: (outcome: JobOutcome<Task>) => void;

  const outcome = new Promise<JobOutcome<Task>>((resolve) => {
    finish = (first) => {
      resolve(first);
      worker.removeAllListeners('message');
      void worker.terminate();
    };
  });
  const fail = (error: JobError): void => finish({ ok: false, error });

  worker.on('message', (message: WorkerMessage<Task>) => {
    switch (message.type) {
      case 'reading':
        return listener.onReading?.(message.progress);
      case 'read':
        isReading = false;
        return listener.onRead?.(message.summary, message.kept);
      case 'progress':
        return listener.onProgress?.(message.progress);
      case 'done':
        return finish(message.outcome);
    }
  });
  // Unheard, a message that cannot be decoded would just go missing.
  worker.on('messageerror', (error) => fail(toJobError(error)));
  // An error travels apart from the messages and can overtake them. All have come by the exit.
  let crash: JobError | undefined;
  worker.on('error', (error) => (crash = toJobError(error)));
  worker.on('exit', (code) => {
    const message = `The worker stopped without an answer (exit code ${code}).`;
    fail(crash ?? { kind: 'fault', message });
  });

  const cancel = (): void => {
    // Half a network is no answer, so there is nothing to wait for.
    if (isReading) fail(CANCELLED_EARLY);
    else Atomics.store(cancelFlag, 0, 1);
  };
  return { outcome, cancel };
}
