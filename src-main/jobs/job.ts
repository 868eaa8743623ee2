import type { ReadOptions, ReadProgress } from '../../src-shared/formats/types';
import type { Network } from '../../src-shared/network/network';
import type { NodeTableFile } from '../files/load-network';
import type { KeptContent, NetworkSummary } from './open-network';
import type { TaskName, Tasks } from './tasks';

export type JobSource =
  | { network: Network }
  /** A network as the history stores it. */
  | { content: Uint8Array }
  /** A path, `-` for standard input, or a built-in such as `paper:P80`. */
  | { location: string; options: ReadOptions; nodeTable?: NodeTableFile }
  /** A file that messages call by another name than its path. */
  | { path: string; name: string; options: ReadOptions; nodeTable?: NodeTableFile }
  /** The content of a file that has no path, such as pasted text. */
  | { name: string; chunks: Uint8Array[]; options: ReadOptions };

/** Plain data, so that it can cross to a worker. */
export interface Job<Task extends TaskName = TaskName> {
  task: Task;
  source: JobSource;
  settings: Tasks[Task]['settings'];
  /** Has `onRead` get the network in the form that the history stores. */
  keepContent?: boolean;
}

export interface JobListener<Task extends TaskName> {
  /** When the job leaves the queue. */
  onStart?: () => void;
  onReading?: (progress: ReadProgress) => void;
  onRead?: (summary: NetworkSummary, kept?: KeptContent) => void;
  onProgress?: (progress: Tasks[Task]['progress']) => void;
}

export interface JobError {
  /** `input` is the user's to mend and `fault` is not. `cancelled` came before any answer. */
  kind: 'input' | 'fault' | 'cancelled';
  message: string;
  /** Only for a fault in our code. */
  stack?: string;
}

export type JobOutcome<Task extends TaskName = TaskName> =
  | { ok: true; summary: NetworkSummary; result: Tasks[Task]['result'] }
  | { ok: false; error: JobError };

export interface JobHandle<Task extends TaskName> {
  /** Never rejects. */
  outcome: Promise<JobOutcome<Task>>;
  /** A task that has begun still returns its best answer so far. */
  cancel: () => void;
}
