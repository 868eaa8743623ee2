// The entry of a thread that helps with one solve, until the solver's thread ends it.
import { workerData } from 'node:worker_threads';
import { Helper } from '../../src-shared/search/crew/helper';
import type { Order, Report } from '../../src-shared/search/crew/protocol';
import { awaitBell, openLine, type HelperInput } from './thread-line';

const { port, ownBell, solverBell } = workerData as HelperInput;
const line = openLine<Report, Order>(port, solverBell);
try {
  const helper = new Helper(line);
  for (;;) if (!helper.work()) awaitBell(ownBell, Infinity);
} catch {
  // The solver's thread takes the work back, and meets the error itself if it lay in the work.
  line.send({ type: 'failed' });
}
