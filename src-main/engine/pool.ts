import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Failure, Outcome } from '../../src-shared/api';
import type { ReadProgress } from '../../src-shared/formats/types';
import type { Annotations } from '../../src-shared/network/annotations';
import { CANCELLED_EARLY, CLOSING, FailureError, toFailure } from './failure';
import { THREAD_LIMITS } from './helper-threads';
import type { QUERIES, TASKS } from './operations';

type Queries = typeof QUERIES;
type Tasks = typeof TASKS;

/** A stored network, which is fetched only if the worker lacks it. */
export interface ContentHandle {
  hash: string;
  load: () => StoredNetwork;
}

export interface StoredNetwork {
  bytes: Uint8Array;
  annotations?: Annotations;
}

export interface Job {
  name: keyof Queries | keyof Tasks;
  input: unknown;
  hash?: string;
  stored?: StoredNetwork;
}

export type WorkerMessage =
  | { type: 'needs-bytes' }
  | { type: 'progress'; progress: unknown }
  | { type: 'done'; outcome: Outcome<unknown>; heldBytes: number };

export interface Watcher<Progress = never> {
  signal?: AbortSignal;
  /** When the job leaves the queue. */
  onStart?: () => void;
  onProgress?: (progress: Progress) => void;
}

export interface PoolSettings {
  /** The most jobs at once. */
  size: number;
  /** A worker that holds more after a job is ended, which alone gives its memory back. */
  mostBytes?: number;
  /** The built `worker.ts`, which by default lies beside this module's bundle. */
  entry?: string | URL;
}

/** An entry of the build, which puts all chunks in one folder. */
const WORKER_FILE = 'worker.js';
const USUAL_MOST_BYTES = 256e6;

/** These look at the stop flag, and end with what they have. Any other is stopped by force. */
const STOPPABLE: Job['name'][] = ['answer', 'convert'];

interface Ticket {
  job: Job;
  content?: ContentHandle;
  watcher: Watcher;
  settle: (outcome: Outcome<unknown>) => void;
}

interface Thread {
  worker: Worker;
  /** One shared cell, since a worker that is solving reads no messages. */
  stopFlag: Int32Array;
  ticket?: Ticket;
}

/**
 * Runs jobs in worker threads, in the order given. One idle worker is kept warm, and keeps no process
 * from ending. A job that fails rejects with a `FailureError`, and takes no other job with it.
 */
export class WorkerPool {
  readonly size: number;
  private readonly queued = new Set<Ticket>();
  private readonly threads = new Set<Thread>();
  private isClosed = false;

  constructor(private readonly settings: PoolSettings) {
    this.size = settings.size;
  }

  query<Name extends keyof Queries>(
    content: ContentHandle,
    name: Name,
    input: Parameters<Queries[Name]>[1],
    watcher: Watcher = {},
  ): Promise<Awaited<ReturnType<Queries[Name]>>> {
    return this.submit({ name, input, hash: content.hash }, watcher, content);
  }

  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    watcher: Watcher<ReadProgress> = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return this.submit({ name, input }, watcher);
  }

  /** Lets a thread load before anyone waits for it. */
  warmUp(): void {
    if (this.threads.size === 0) this.startThread();
  }

  /** Ends every job by force. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const ticket of this.queued) ticket.settle({ ok: false, error: CLOSING });
    await Promise.all([...this.threads].map((thread) => this.retire(thread, CLOSING)));
  }

  private submit<Result>(job: Job, watcher: Watcher, content?: ContentHandle): Promise<Result> {
    const { signal } = watcher;
    return new Promise((resolve, reject) => {
      const stop = (): void => this.stop(ticket);
      const settle = (outcome: Outcome<unknown>): void => {
        signal?.removeEventListener('abort', stop);
        this.queued.delete(ticket);
        if (outcome.ok) resolve(outcome.result as Result);
        else reject(new FailureError(outcome.error));
      };
      const ticket: Ticket = { job, content, watcher, settle };
      if (this.isClosed) return settle({ ok: false, error: CLOSING });
      signal?.addEventListener('abort', stop);
      this.queued.add(ticket);
      this.startQueued();
      if (signal?.aborted) stop();
    });
  }

  private stop(ticket: Ticket): void {
    const thread = [...this.threads].find((each) => each.ticket === ticket);
    if (!thread) ticket.settle({ ok: false, error: CANCELLED_EARLY });
    else if (STOPPABLE.includes(ticket.job.name)) Atomics.store(thread.stopFlag, 0, 1);
    else void this.retire(thread, CANCELLED_EARLY);
  }

  private startQueued(): void {
    for (const ticket of this.queued) {
      let thread = [...this.threads].find((each) => !each.ticket);
      if (!thread && this.threads.size >= this.size) return;
      this.queued.delete(ticket);
      try {
        thread ??= this.startThread();
        thread.ticket = ticket;
        Atomics.store(thread.stopFlag, 0, 0);
        thread.worker.ref();
        ticket.watcher.onStart?.();
        thread.worker.postMessage(ticket.job);
      } catch (error) {
        if (thread) void this.retire(thread, toFailure(error));
        else ticket.settle({ ok: false, error: toFailure(error) });
      }
    }
  }

  private startThread(): Thread {
    const stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const entry =
      this.settings.entry ?? outsideArchive(fileURLToPath(new URL(WORKER_FILE, import.meta.url)));
    // A program that uses the library may have flags that no worker starts with, such as --input-type.
    const worker = new Worker(entry, {
      workerData: stopFlag,
      execArgv: [],
      resourceLimits: THREAD_LIMITS,
    });
    const thread: Thread = { worker, stopFlag };
    worker.on('message', (message: WorkerMessage) => this.hear(thread, message));
    // Unheard, a message that cannot be decoded would just go missing.
    worker.on('messageerror', (error) => void this.retire(thread, toFailure(error)));
    // An error travels apart from the messages and can overtake them. All have come by the exit.
    let crash: Failure | undefined;
    worker.on('error', (error) => (crash = toFailure(error)));
    worker.on('exit', (code) => {
      const message = `The worker stopped without an answer (exit code ${code}).`;
      void this.retire(thread, crash ?? { kind: 'fault', message });
    });
    worker.unref();
    this.threads.add(thread);
    return thread;
  }

  private hear(thread: Thread, message: WorkerMessage): void {
    const { ticket, worker } = thread;
    if (!ticket) return;
    if (message.type === 'progress') return ticket.watcher.onProgress?.(message.progress as never);
    if (message.type === 'needs-bytes') {
      try {
        return worker.postMessage({ ...ticket.job, stored: ticket.content?.load() });
      } catch (error) {
        return void this.retire(thread, toFailure(error));
      }
    }
    const { outcome, heldBytes } = message;
    const isSpare = this.queued.size === 0 && [...this.threads].some((other) => !other.ticket);
    // After a fault, nobody knows what state its helpers are in.
    const hasFaulted = !outcome.ok && outcome.error.kind === 'fault';
    thread.ticket = undefined;
    worker.unref();
    ticket.settle(outcome);
    if (isSpare || hasFaulted || heldBytes > (this.settings.mostBytes ?? USUAL_MOST_BYTES))
      void this.retire(thread, CLOSING);
    else this.startQueued();
  }

  /** Ends a thread, and fails its job with `error`. */
  private async retire(thread: Thread, error: Failure): Promise<void> {
    if (!this.threads.delete(thread)) return;
    thread.ticket?.settle({ ok: false, error });
    thread.ticket = undefined;
    this.startQueued();
    await thread.worker.terminate();
  }
}

/**
 * Where a file of the packaged app really lies. Electron's own tests cover only a CommonJS worker
 * inside an archive, so our threads start from the unpacked copy and never see the archive.
 */
export function outsideArchive(path: string): string {
  return path.replace(/([\\/]app\.asar)(?=[\\/])/, '$1.unpacked');
}
