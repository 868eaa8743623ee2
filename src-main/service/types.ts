import type { AppEvent, Outcome } from '../../src-shared/api';
import type { StagedFile } from '../../src-shared/api/networks';

/** What the server and the desktop shell put in front of a page. */
export interface Service {
  /** Validates both parameters, and never rejects. */
  call(method: unknown, args: unknown): Promise<Outcome<unknown>>;
  /** Returns a function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
  /** Lets pages import a file that the user chose. Only the host may name a path. */
  stagePath(path: string): Promise<Outcome<StagedFile>>;
  /** The same for content without a path. It waits in a private temporary folder. */
  stageContent(name: string, content: AsyncIterable<Uint8Array>): Promise<Outcome<StagedFile>>;
  /** Has a page open the file: now if one has asked for the status, or else when one does. */
  announceFile(path: string): Promise<void>;
  /** Runs of this process that are queued or running. */
  activeRunCount(): number;
  /** Stops the runs, saves their best answers and closes the history. */
  close(): Promise<void>;
}

export interface ServiceOptions {
  /** The user's own history by default. */
  databasePath?: string;
}
