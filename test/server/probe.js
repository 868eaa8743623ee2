// Loaded into a process with --expose-gc and --import. At SIGUSR2 it says what the process holds.
/* global process */
import { existsSync, readdirSync } from 'node:fs';

/** Only Linux lists these, and elsewhere they count as 0. */
const count = (folder) => (existsSync(folder) ? readdirSync(folder).length : 0);

process.on('SIGUSR2', () => {
  // Buffers are swept in the background, and the second collection waits for that.
  globalThis.gc();
  globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  const holdings = {
    rss,
    heapUsed,
    external,
    threads: count('/proc/self/task'),
    descriptors: count('/proc/self/fd'),
    listeners: process.eventNames().reduce((sum, name) => sum + process.listenerCount(name), 0),
  };
  process.stdout.write(`${JSON.stringify(holdings)}\n`);
});
