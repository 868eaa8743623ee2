import { availableParallelism } from 'node:os';
import { JobPool } from './pool';
import workerPath from './worker?modulePath';

/** Apart from `JobPool` because only the bundler can resolve the worker's path. */
export function createPool(size: number = availableParallelism()): JobPool {
  return new JobPool(workerPath, size);
}
