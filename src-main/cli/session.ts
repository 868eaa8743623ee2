import type { ReadOptions } from '../../src-shared/formats/types';
import type { GeneSets } from '../../src-shared/network/annotations';
import { MAX_EXAMPLES, type Notice, type NoticeKind } from '../../src-shared/network/notices';
import type { Answered } from '../../src-shared/questions/question';
import { isStudy, questionOf, toAsked } from '../../src-shared/questions/registry';
import type { Asked, QuestionName } from '../../src-shared/questions/registry';
import type { Settings } from '../../src-shared/questions/settings';
import { shorten } from '../../src-shared/wording/text';
import { answer, check, handleOf, toNewNetwork } from '../engine/engine';
import { toFailure } from '../engine/failure';
import type { TASKS } from '../engine/operations';
import { WorkerPool } from '../engine/pool';
import type { Source } from '../engine/reading';
import { Recording } from '../engine/recording';
import { openHistory, type History } from '../store/history';
import type { NewNetwork } from '../store/networks';
import { onInterrupt } from './interrupt';
import type { SavingOptions } from './options/common';
import { pickSource } from './options/reading';
import type { Reporter } from './output/reporter';

type Options = ReadOptions & SavingOptions & { nodes?: string; sets?: string[]; only?: string };

const STOPPING = 'Stopping with the best answer so far.';
const STOPPING_WITH_CERTIFICATE =
  'Stopping, and writing the certificate of the bound so far, which can take some seconds.';

/** A command's work on one network: its notices and progress on standard error, and signals to stop. */
export class Session {
  /** The process ends with the command, so its one worker may grow. */
  readonly pool = new WorkerPool({ size: 1, mostBytes: Infinity });
  private readonly stopper = new AbortController();
  private stopListening: (() => void) | undefined;
  private history: History | undefined;
  /** They wait until the question is accepted, so that a refusal stands alone. */
  private heldNotices: Notice[] = [];

  constructor(readonly reporter: Reporter) {}

  get signal(): AbortSignal {
    return this.stopper.signal;
  }

  /** Ends the session, whatever becomes of the work. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      const result = await work();
      this.releaseNotices();
      return result;
    } finally {
      // Signals are still caught, so they cannot cut the last save short.
      this.history?.close();
      this.stopListening?.();
      this.reporter.end();
    }
  }

  /** Until this ends there is no answer to save, and a signal has to end even a blocked read. */
  async read<Name extends 'read' | 'inspect'>(
    name: Name,
    source: Source & { listsLabels?: boolean },
  ): Promise<Awaited<ReturnType<(typeof TASKS)[Name]>>> {
    const result = await this.pool.run(name, source, { onProgress: this.reporter.reading });
    this.heldNotices = [...result.summary.notices];
    // A doubt may be why a question is refused, so it does not wait.
    result.summary.doubts.forEach(this.reporter.doubt);
    return result;
  }

  stopAtInterrupt(message: string): void {
    this.stopListening ??= onInterrupt(() => {
      this.stopper.abort();
      this.reporter.tell?.(`${message} Ctrl-C again ends at once.`);
    });
  }

  /** Reads a network, and returns what can be done with it. */
  async open(location: string, options: Options): Promise<OpenNetwork> {
    const source = pickSource(location, options);
    const read = await this.read('read', source);
    const sets: GeneSets[] = [];
    const note = (kind: NoticeKind, message: string, examples: string[] = []): number =>
      this.heldNotices.push({
        kind,
        message,
        count: Math.max(1, examples.length),
        examples: examples.slice(0, MAX_EXAMPLES).map(shorten),
      });
    for (const path of options.sets ?? []) {
      const found = await this.pool.query(handleOf(read.content), 'readSets', { path });
      note('matched-sets', `${found.sets.name}: ${found.description}`);
      sets.push(found.sets);
    }
    const content = handleOf(read.content, sets);
    const list =
      options.only === undefined
        ? undefined
        : await this.pool.query(content, 'matchNames', { path: options.only });
    if (list?.unmatched.length)
      note('unmatched-names', `${options.only}: Some names match no node.`, list.unmatched);
    const only = list?.matched.map(({ id }) => id);
    const settle: OpenNetwork['settle'] = (name, given, wantsCertificate) => {
      if (!this.stopListening) {
        // In this order, since a script may send its signal as soon as it hears of the read.
        this.stopAtInterrupt(wantsCertificate ? STOPPING_WITH_CERTIFICATE : STOPPING);
        this.reporter.read(read.summary);
      }
      return check(
        this.pool,
        content,
        toAsked(name, { ...given, only, k: given.k ?? read.summary.defaultK }),
      );
    };

    const ask: OpenNetwork['ask'] = async (name, given, wantsCertificate) => {
      const asked = await settle(name, given, wantsCertificate);
      this.releaseNotices();
      const network = toNewNetwork(location, source.options, read);
      const recording = options.save ? this.record(options.db, network, sets, asked) : undefined;
      const { command } = questionOf(asked);
      const answers = await answer(this.pool, content, asked, {
        signal: this.signal,
        recording,
        wantsCertificate,
        onProgress: (progress) => this.reporter.progress(command.describeProgress(progress)),
      });
      return {
        settings: asked,
        network: read.summary,
        answers: answers.map((each) => ({
          ...each,
          runId: recording?.runIdAt(each.position) ?? null,
        })),
        total: isStudy(asked) ? questionOf(asked).count(asked, read.summary.nodes) : 1,
        studyId: recording?.studyId ?? null,
      };
    };
    return { settle, ask };
  }

  /** Never throws: the answer matters more than its record. */
  private record(
    path: string | undefined,
    network: NewNetwork,
    sets: GeneSets[],
    asked: Asked,
  ): Recording | undefined {
    const { warn } = this.reporter;
    const subject = isStudy(asked) ? 'These runs' : 'This run';
    const onError = (error: unknown): void =>
      warn(`${subject} could not be saved. ${toFailure(error).message}`);
    try {
      const history = (this.history ??= openHistory(path, { onSetAside: warn }));
      const { networkId, revisionId } = history.addNetwork(network).current;
      for (const file of sets) history.attachments.put(networkId, 'sets', file.name, file);
      return new Recording(history, revisionId, asked, { onError });
    } catch (error) {
      onError(error);
      return undefined;
    }
  }

  private releaseNotices(): void {
    this.heldNotices.splice(0).forEach(this.reporter.notice);
  }
}

type Asking = [name: QuestionName, given: Partial<Settings>, wantsCertificate?: boolean];

export interface OpenNetwork {
  /** Refuses a question that has no answer. */
  settle: (...asking: Asking) => Promise<Asked>;
  ask: (...asking: Asking) => Promise<Answered>;
}
