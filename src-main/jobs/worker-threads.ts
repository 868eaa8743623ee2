import { MessageChannel, Worker } from 'node:worker_threads';
import type { Order, Report, Threads } from '../../src-shared/search/crew/protocol';
import { awaitBell, createBell, openLine, type HelperInput } from './thread-line';

/** A crew's threads as Node's workers. `entry` is the built `helper-thread.ts`. */
export function workerThreads(entry: string | URL): Threads {
  const solverBell = createBell();
  return {
    start() {
      const { port1, port2 } = new MessageChannel();
      const workerData: HelperInput = { port: port2, ownBell: createBell(), solverBell };
      const worker = new Worker(entry, { workerData, transferList: [port2] });
      // Events arrive only after the solve, which has noticed the silence and done without.
      worker.on('error', () => undefined);
      return {
        ...openLine<Order, Report>(port1, workerData.ownBell),
        end: () => void worker.terminate(),
      };
    },
    wait: (seconds) => awaitBell(solverBell, seconds),
  };
}
