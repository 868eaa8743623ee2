import type { ReadProgress } from '../../src-shared/formats/types';
import type { Job, JobOutcome } from './job';
import type { KeptContent, NetworkSummary } from './open-network';
import type { TaskName, Tasks } from './tasks';

export interface WorkerInput<Task extends TaskName = TaskName> {
  job: Job<Task>;
  /** One shared cell, set to 1 to cancel: a worker that is solving reads no messages. */
  cancelFlag: Int32Array;
}

export type WorkerMessage<Task extends TaskName = TaskName> =
  | { type: 'reading'; progress: ReadProgress }
  | { type: 'read'; summary: NetworkSummary; kept?: KeptContent }
  | { type: 'progress'; progress: Tasks[Task]['progress'] }
  | { type: 'done'; outcome: JobOutcome<Task> };
