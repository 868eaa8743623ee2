import { Worker } from 'node:worker_threads';
import type { Failure } from '../../../src-shared/api';
import { CLOSING, FailureError, toFailure } from '../outcome';
import { Turns } from '../turns';
import type { Makers, Queries, WorkerReply, WorkerRequest } from './protocol';

/** A stored network, whose bytes are fetched only if the worker lacks them. */
export interface ContentHandle {
  hash: string;
  loadBytes: () => Uint8Array;
}

type AfterFirst<List> = List extends [unknown, ...infer Rest] ? Rest : never;

/**
 * Keeps work on whole networks off the main thread, and out of the queue of runs. Requests go one
 * at a time, so a thread that dies fails only the one in hand, and the next starts a new thread.
 */
export class NetworkWorker {
  private worker: Worker | undefined;
  private settle: ((reply: WorkerReply) => void) | undefined;
  private readonly turns = new Turns();
  private isClosed = false;

  constructor(private readonly entry: string | URL) {}

  /** Lets the thread load before anyone waits for it. */
  warmUp(): void {
    this.worker ??= this.start();
  }

  make<Name extends keyof Makers>(
    name: Name,
    ...args: Parameters<Makers[Name]>
  ): Promise<ReturnType<Makers[Name]>> {
    return this.inTurn(() => this.send({ type: 'make', name, args }));
  }

  query<Name extends keyof Queries>(
    { hash, loadBytes }: ContentHandle,
    name: Name,
    ...args: AfterFirst<Parameters<Queries[Name]>>
  ): Promise<Awaited<ReturnType<Queries[Name]>>> {
    const request = { type: 'query', name, args, hash } as const;
    return this.inTurn(async () => {
      const reply = await this.send(request);
      return reply === 'needs-bytes' ? this.send({ ...request, bytes: loadBytes() }) : reply;
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.worker?.terminate();
  }

  private async inTurn<Result>(exchange: () => Promise<WorkerReply>): Promise<Result> {
    const reply = await this.turns.take(exchange);
    if (reply === 'needs-bytes') throw new Error('The worker did not take the network.');
    if (!reply.ok) throw new FailureError(reply.error);
    return reply.result as Result;
  }

  private async send(request: WorkerRequest): Promise<WorkerReply> {
    if (this.isClosed) throw new FailureError(CLOSING);
    const worker = (this.worker ??= this.start());
    worker.ref();
    return new Promise<WorkerReply>((settle) => {
      this.settle = settle;
      worker.postMessage(request);
    }).finally(() => worker.unref());
  }

  private start(): Worker {
    const worker = new Worker(this.entry);
    const onDeath = (error: Failure): void => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      this.settle?.({ ok: false, error: this.isClosed ? CLOSING : error });
    };
    worker.on('message', (reply: WorkerReply) => this.settle?.(reply));
    worker.on('error', (error) => onDeath(toFailure(error)));
    worker.on('exit', (code) =>
      onDeath({
        kind: 'fault',
        message: `The worker stopped without an answer (exit code ${code}).`,
      }),
    );
    // While idle, it must not keep the process alive.
    worker.unref();
    return worker;
  }
}
