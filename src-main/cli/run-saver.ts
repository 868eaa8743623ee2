import type { RunRequest, SolveRequest } from '../../src-shared/api/runs';
import { resolveNodes } from '../../src-shared/network/node-names';
import { toJobError } from '../jobs/job-error';
import { toNewNetwork, type ReadNetwork } from '../jobs/to-new-network';
import { decodeNetwork, type NetworkContent } from '../store/content';
import { openHistory, type History } from '../store/history';
import { RunRecorder } from '../store/run-recorder';
import type { RunProgress, RunResult } from '../store/runs';

export interface Question extends ReadNetwork {
  request: RunRequest;
}

/**
 * Saves a command's run. Nothing is written before the first answer, so a refused question leaves
 * no trace. It never throws: the answer matters more than its record.
 */
export class RunSaver {
  private history: History | undefined;
  private recorder: RunRecorder | undefined;
  private hasBegun = false;

  constructor(
    private readonly path: string | undefined,
    private readonly question: Question,
    private readonly warn: (message: string) => void,
  ) {}

  progress(progress: RunProgress): void {
    this.begin()?.progress(progress);
  }

  /** The id of the saved run, or null. */
  finish(result: RunResult): number | null {
    const run = this.begin()?.finish(result);
    this.history?.close();
    return run?.runId ?? null;
  }

  fail(message: string): void {
    this.recorder?.fail(message);
    this.history?.close();
  }

  private begin(): RunRecorder | undefined {
    if (this.hasBegun) return this.recorder;
    this.hasBegun = true;
    const onError = (error: unknown): void =>
      this.warn(`This run could not be saved. ${toJobError(error).message}`);
    try {
      this.history = openHistory(this.path, { onSetAside: this.warn });
      const runId = createRun(this.history, this.question);
      this.recorder = new RunRecorder(this.history, runId, { onError });
    } catch (error) {
      onError(error);
    }
    return this.recorder;
  }
}

function createRun(history: History, question: Question): number {
  const { request, kept } = question;
  const saved = request.task === 'solve' ? withNodeIds(request, kept.content) : request;
  return history.createRun(saveNetwork(history, question), saved).runId;
}

/** Returns the id of the revision that holds it. */
export function saveNetwork(history: History, network: ReadNetwork): number {
  return history.addNetwork(toNewNetwork(network)).current.revisionId;
}

/** The command line also takes labels, but a saved request holds ids. */
export function withNodeIds<Request extends Pick<SolveRequest, 'include' | 'exclude'>>(
  request: Request,
  content: NetworkContent,
): Request {
  if (!(request.include ?? request.exclude)) return request;
  const network = decodeNetwork(content.bytes);
  const [include, exclude] = [request.include, request.exclude].map(
    (names) => names && resolveNodes(network, names).map((node) => network.ids[node]),
  );
  return { ...request, include, exclude };
}
