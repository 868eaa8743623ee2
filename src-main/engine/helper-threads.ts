import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type {
  Channel,
  MessageToHelper,
  MessageFromHelper,
  Threads,
} from '../../src-shared/search/threads/protocol';

/** V8 would go on doubling each warm thread's young generation, for no gain in speed. */
export const THREAD_LIMITS = { maxYoungGenerationSizeMb: 24 };

/** A pool's threads as Node's workers. `entry` is the built `helper-thread.ts`. */
export function workerThreads(entry: string | URL): Threads {
  const solverSignal = createSignal();
  return {
    start() {
      const { port1, port2 } = new MessageChannel();
      const workerData: HelperInput = { port: port2, ownSignal: createSignal(), solverSignal };
      const worker = new Worker(entry, {
        workerData,
        transferList: [port2],
        resourceLimits: THREAD_LIMITS,
      });
      // Events arrive only after the solve, which has noticed the silence and done without.
      worker.on('error', () => undefined);
      return {
        ...openChannel<MessageToHelper, MessageFromHelper>(port1, workerData.ownSignal),
        wake: () => raiseSignal(workerData.ownSignal),
        end: () => void worker.terminate(),
      };
    },
    wait: (seconds) => awaitSignal(solverSignal, seconds),
  };
}

/** One shared cell, on which a thread sleeps until another has sent it something. */
export type Signal = Int32Array;

/** What a helper's thread starts with. */
export interface HelperInput {
  port: MessagePort;
  ownSignal: Signal;
  solverSignal: Signal;
}

export function createSignal(): Signal {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

export function raiseSignal(signal: Signal): void {
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

/** Returns at once if the signal was raised since the last call. Read the channel afterwards. */
export function awaitSignal(signal: Signal, seconds: number): void {
  Atomics.wait(signal, 0, 0, 1000 * seconds);
  Atomics.store(signal, 0, 0);
}

/** A channel that needs no event loop, since the solver never returns to one. */
export function openChannel<Outgoing, Incoming>(
  port: MessagePort,
  otherSignal: Signal,
): Channel<Outgoing, Incoming> {
  return {
    send(message) {
      port.postMessage(message);
      raiseSignal(otherSignal);
    },
    receive: () => receiveMessageOnPort(port)?.message as Incoming | undefined,
  };
}
