import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Line } from '../../src-shared/search/crew/protocol';

/** One shared cell, on which a thread sleeps until another has sent it something. */
export type Bell = Int32Array;

/** What a helper's thread starts with. */
export interface HelperInput {
  port: MessagePort;
  ownBell: Bell;
  solverBell: Bell;
}

export function createBell(): Bell {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Returns at once if the bell has rung since the last call. Read the line afterwards. */
export function awaitBell(bell: Bell, seconds: number): void {
  Atomics.wait(bell, 0, 0, 1000 * seconds);
  Atomics.store(bell, 0, 0);
}

/** A line that needs no event loop, since the solver never returns to one. */
export function openLine<Outgoing, Incoming>(
  port: MessagePort,
  otherBell: Bell,
): Line<Outgoing, Incoming> {
  return {
    send(message) {
      port.postMessage(message);
      Atomics.store(otherBell, 0, 1);
      Atomics.notify(otherBell, 0);
    },
    receive: () => receiveMessageOnPort(port)?.message as Incoming | undefined,
  };
}
