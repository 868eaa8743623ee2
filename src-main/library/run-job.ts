import { InputError } from '../../src-shared/errors';
import { createPool } from '../jobs/create-pool';
import type { Job, JobError } from '../jobs/job';
import type { KeptContent, NetworkSummary } from '../jobs/open-network';
import type { TaskName, Tasks } from '../jobs/tasks';

/** Half a network is no answer, so an abort rejects. */
export async function runReading(
  source: Job['source'],
  signal?: AbortSignal,
): Promise<{ summary: NetworkSummary; content: Uint8Array }> {
  signal?.throwIfAborted();
  let kept: KeptContent | undefined;
  const { outcome, cancel } = createPool(1).submit(
    { task: 'inspect', source, settings: {}, keepContent: true },
    { onRead: (_, content) => (kept = content) },
  );
  signal?.addEventListener('abort', cancel);
  const ended = await outcome;
  signal?.removeEventListener('abort', cancel);
  signal?.throwIfAborted();
  if (!ended.ok) throw toError(ended.error);
  if (!kept) throw new Error('The worker did not return the network.');
  return { summary: ended.summary, content: kept.content.bytes };
}

/** An abort at any moment, even before the start, resolves with the best answer so far. */
export async function runSolver<Task extends TaskName>(
  job: Job<Task>,
  signal: AbortSignal | undefined,
  onProgress: (progress: Tasks[Task]['progress']) => void,
): Promise<Tasks[Task]['result']> {
  let thrown: { error: unknown } | undefined;
  const { outcome, cancel } = createPool(1).submit(job, {
    // Cancelling any earlier would end the job without an answer.
    onRead: () => (signal?.aborted ? cancel() : signal?.addEventListener('abort', cancel)),
    onProgress: (progress) => {
      try {
        if (!thrown) onProgress(progress);
      } catch (error) {
        // Thrown from here, it would end the caller's process.
        thrown = { error };
        cancel();
      }
    },
  });
  const ended = await outcome;
  signal?.removeEventListener('abort', cancel);
  if (thrown) throw thrown.error;
  if (!ended.ok) throw toError(ended.error);
  return ended.result;
}

function toError({ kind, message, stack }: JobError): Error {
  return kind === 'input' ? new InputError(message) : new Error(message, { cause: stack });
}
