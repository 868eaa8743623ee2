import type { AppEvent } from '../../src-shared/api';
import type { RunRecord, RunRequest } from '../../src-shared/api/runs';
import type { SeriesPlan } from '../../src-shared/search/series';
import type { JobPool } from '../jobs/pool';
import type { History } from '../store/history';
import { RunRecorder } from '../store/run-recorder';
import { SeriesRecorder, type SeriesListener } from '../store/series-recorder';
import type { Place } from '../store/studies';
import { CLOSING, FailureError, toFailure } from './outcome';
import { RunEvents } from './run-events';

interface ActiveRun {
  events: RunEvents;
  cancel: () => void;
  /** Resolves once the run's end is saved. */
  ended: Promise<void>;
}

/** The runs of this process, from the queue to their last save. */
export class RunQueue {
  private readonly active = new Map<number, ActiveRun>();
  private isClosed = false;

  constructor(
    private readonly history: History,
    private readonly pool: JobPool,
    private readonly emit: (event: AppEvent) => void,
  ) {}

  get size(): number {
    return this.active.size;
  }

  has(runId: number): boolean {
    return this.active.has(runId);
  }

  idsOfNetwork(networkId: number): number[] {
    return [...this.active]
      .filter(([, { events }]) => events.latest.revision.networkId === networkId)
      .map(([runId]) => runId);
  }

  add(revisionId: number, request: RunRequest): RunRecord {
    if (this.isClosed) throw new FailureError(CLOSING);
    const queued = this.history.createRun(revisionId, request);
    void this.runOn(this.pool, queued);
    return this.active.get(queued.runId)?.events.latest ?? queued;
  }

  /** Takes over a queued run of this process. Resolves once its end is saved. */
  runOn(pool: JobPool, queued: RunRecord): Promise<void> {
    const { runId, revision, request } = queued;
    const source = { content: this.history.getContent(revision.revisionId).bytes };
    const events = new RunEvents(queued, this.emit);
    const recorder = new RunRecorder(this.history, runId, {
      onSaved: (run, point) => events.publish(run, point),
      onError: (error) => this.warnUnsaved(error),
    });
    const { task, ...settings } = request;
    events.publish(queued);
    const { outcome, cancel } = pool.submit(
      { task, source, settings },
      { onStart: () => recorder.start(), onProgress: (progress) => recorder.progress(progress) },
    );
    const ended = outcome.then((done) => {
      this.active.delete(runId);
      let saved: RunRecord | undefined;
      if (done.ok) saved = recorder.finish(done.result);
      else if (done.error.kind === 'cancelled') saved = recorder.cancel();
      else saved = recorder.fail(done.error.message);
      if (saved) return this.emit({ type: 'history' });
      events.publish({
        ...events.latest,
        status: 'failed',
        error: 'The end of this run could not be saved.',
      });
    });
    this.active.set(runId, { events, cancel, ended });
    this.emit({ type: 'history' });
    return ended;
  }

  /** One job solves the whole series, so stopping its current run stops it. Returns the study's id. */
  addSeries(revisionId: number, plan: SeriesPlan, resumed?: Place): number {
    if (this.isClosed) throw new FailureError(CLOSING);
    const source = { content: this.history.getContent(revisionId).bytes };
    let resolve: () => void;
    const ended = new Promise<void>((settle) => (resolve = settle));
    const made: RunEvents[] = [];
    const release = (): boolean => this.active.delete(made.at(-1)?.latest.runId ?? NaN);
    const listener: SeriesListener = {
      onQueued: (run) => {
        release();
        const events = new RunEvents(run, this.emit);
        made.push(events);
        this.active.set(run.runId, { events, cancel: () => job.cancel(), ended });
        events.publish(run);
      },
      onSaved: (run, point) => {
        const events = made.findLast(({ latest }) => latest.runId === run.runId);
        // A run that had ended may be deleted by now, and its event would bring it back.
        if (events?.latest.finishedAt === null) events.publish(run, point);
        if (run.finishedAt !== null) this.emit({ type: 'history' });
      },
      onError: (error) => this.warnUnsaved(error),
    };
    const recorder = new SeriesRecorder(this.history, revisionId, plan, listener, resumed);
    const job = this.pool.submit(
      { task: 'series', source, settings: plan },
      { onStart: () => recorder.start(), onProgress: (progress) => recorder.progress(progress) },
    );
    void job.outcome.then((done) => {
      release();
      recorder.end(done.ok || done.error.kind === 'cancelled' ? undefined : done.error.message);
      resolve();
    });
    this.emit({ type: 'history' });
    return recorder.studyId;
  }

  /** Tells the pages of a change that did not come from the solver. */
  publish(run: RunRecord): void {
    const events = this.active.get(run.runId)?.events;
    if (events) events.publish(run);
    else this.emit({ type: 'run', run });
  }

  /** Resolves once their best answers are saved. */
  async stop(runIds: number[]): Promise<void> {
    const runs = runIds.flatMap((runId) => this.active.get(runId) ?? []);
    for (const run of runs) run.cancel();
    await Promise.all(runs.map((run) => run.ended));
  }

  /** `stop` for runs that were deleted: the pages hear no more of them. */
  stopQuietly(runIds: number[]): Promise<void> {
    for (const runId of runIds) this.active.get(runId)?.events.mute();
    return this.stop(runIds);
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.stop([...this.active.keys()]);
  }

  private warnUnsaved(error: unknown): void {
    const message = `A run is not being saved. ${toFailure(error).message}`;
    this.emit({ type: 'warning', message });
  }
}
