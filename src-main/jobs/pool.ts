import type { Job, JobHandle, JobListener, JobOutcome } from './job';
import { CANCELLED_EARLY, toJobError } from './job-error';
import { startWorker } from './start-worker';
import type { TaskName } from './tasks';

interface Ticket {
  start: () => void;
  cancel: () => void;
  outcome: Promise<unknown>;
}

/** Runs jobs in worker threads, in the order given and at most `size` at once. */
export class JobPool {
  private readonly queued = new Set<Ticket>();
  private readonly running = new Set<Ticket>();

  constructor(
    private readonly workerEntry: string | URL,
    readonly size: number,
  ) {}

  submit<Task extends TaskName>(job: Job<Task>, listener: JobListener<Task> = {}): JobHandle<Task> {
    let worker: JobHandle<Task> | undefined;
    let resolve: (outcome: JobOutcome<Task>) => void;
    const outcome = new Promise<JobOutcome<Task>>((settle) => (resolve = settle));

    const finish = (result: JobOutcome<Task>): void => {
      this.queued.delete(ticket);
      this.running.delete(ticket);
      resolve(result);
      this.startQueued();
    };
    const start = (): void => {
      try {
        listener.onStart?.();
        worker = startWorker(this.workerEntry, job, listener);
        void worker.outcome.then(finish);
      } catch (error) {
        finish({ ok: false, error: toJobError(error) });
      }
    };
    const cancel = (): void => {
      if (worker) worker.cancel();
      else finish({ ok: false, error: CANCELLED_EARLY });
    };

    const ticket: Ticket = { start, cancel, outcome };
    this.queued.add(ticket);
    this.startQueued();
    return { outcome, cancel };
  }

  /** Resolves once every job has delivered its outcome. */
  async cancelAll(): Promise<void> {
    const tickets = [...this.queued, ...this.running];
    for (const ticket of tickets) ticket.cancel();
    await Promise.all(tickets.map((ticket) => ticket.outcome));
  }

  private startQueued(): void {
    for (const ticket of this.queued) {
      if (this.running.size >= this.size) return;
      this.queued.delete(ticket);
      this.running.add(ticket);
      ticket.start();
    }
  }
}
