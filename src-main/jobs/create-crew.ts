import { availableParallelism } from 'node:os';
import { Crew } from '../../src-shared/search/crew/crew';
import { workerThreads } from './worker-threads';

/** An entry of the build, which puts all chunks in one folder. */
const HELPER_FILE = 'helper-thread.js';

/** The helpers for a solve on at most `threads` threads, and at most one a core. */
export function createCrew(threads = Infinity): Crew | undefined {
  const size = Math.min(threads, availableParallelism()) - 1;
  const entry = new URL(HELPER_FILE, import.meta.url);
  return size > 0 ? new Crew(workerThreads(entry), { size }) : undefined;
}
