import type { Notice } from '../../src-shared/formats/types';
import { createPool } from '../jobs/create-pool';
import type { Job, JobListener, JobOutcome } from '../jobs/job';
import { JobFailure } from '../jobs/job-error';
import type { TaskName } from '../jobs/tasks';
import { onInterrupt } from './interrupt';
import type { Reporter } from './output/reporter';

interface JobObserver<Task extends TaskName> extends Omit<JobListener<Task>, 'onReading'> {
  /** Called while Ctrl-C is still caught, so that it cannot cut a last save short. */
  onEnd?: (outcome: JobOutcome<Task>) => void;
}

/** Runs a command's one job, with its notices and progress on standard error, and Ctrl-C to stop. */
export async function runJob<Task extends TaskName>(
  job: Job<Task>,
  reporter: Reporter,
  observer: JobObserver<Task> = {},
): Promise<Extract<JobOutcome<Task>, { ok: true }>> {
  // Notices wait until the task has accepted its settings, so that a refusal stands alone.
  let heldNotices: Notice[] = [];
  const releaseNotices = (): void => heldNotices.splice(0).forEach(reporter.notice);

  let stopListening: (() => void) | undefined;

  const handle = createPool(1).submit(job, {
    onReading: reporter.reading,
    onRead: (summary, kept) => {
      // Until now there was no answer to save, and Ctrl-C had to end even a blocked read.
      stopListening = onInterrupt(() => {
        handle.cancel();
        reporter.tell?.(`${describeStop(job)} Ctrl-C again ends at once.`);
      });
      heldNotices = [...summary.notices];
      observer.onRead?.(summary, kept);
      reporter.read(summary);
    },
    onProgress: (progress) => {
      releaseNotices();
      observer.onProgress?.(progress);
    },
  });
  const outcome = await handle.outcome;
  observer.onEnd?.(outcome);
  stopListening?.();

  if (outcome.ok) releaseNotices();
  reporter.end();
  if (!outcome.ok) throw new JobFailure(outcome.error);
  return outcome;
}

function describeStop({ task, settings }: Job): string {
  if (task === 'convert') return 'Stopping.';
  return 'keepsMultipliers' in settings && settings.keepsMultipliers
    ? 'Stopping, and writing the certificate of the bound so far, which can take some seconds.'
    : 'Stopping with the best answer so far.';
}
