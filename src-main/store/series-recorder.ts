import type { RunRecord, SolveRequest, TracePoint } from '../../src-shared/api/runs';
import type { NodeName } from '../../src-shared/api/views';
import { countPositions, firstRequest, nextRequest } from '../../src-shared/search/series';
import type { SeriesPlan, SeriesProgress } from '../../src-shared/search/series';
import type { History } from './history';
import { RunRecorder } from './run-recorder';
import type { Place } from './studies';

export interface SeriesListener {
  /** A run was made, and is now the series' newest. */
  onQueued?: (run: RunRecord) => void;
  onSaved?: (run: RunRecord, point?: TracePoint) => void;
  /** At the first save that fails. */
  onError: (error: unknown) => void;
}

/**
 * Saves a sweep or a search for groups as a study. Each run is made just before the one before it
 * ends, so the study counts as running throughout, and a stop leaves no heap of empty runs.
 */
export class SeriesRecorder {
  readonly studyId: number;
  private readonly total: number;
  private readonly recorders: RunRecorder[] = [];
  private readonly savedIds = new Map<number, number | undefined>();
  private request: SolveRequest;
  private unfinished: RunRecorder | undefined;
  private hasFailed = false;

  /** `plan` names nodes by id. With `resumed`, it is the rest of that study. Only this throws. */
  constructor(
    private readonly history: History,
    private readonly revisionId: number,
    private readonly plan: SeriesPlan,
    private readonly listener: SeriesListener,
    private readonly resumed?: Place,
  ) {
    this.total = countPositions(plan, history.getRevision(revisionId).nodes);
    const study = { name: nameOf(plan, this.total), plan, total: this.total, revisionId };
    if (resumed) history.studies.vacate(resumed, this.total);
    this.studyId = (resumed ?? history.studies.create(study)).studyId;
    this.request = firstRequest(plan);
    this.queue();
  }

  /** Null unless the answer at this position was saved. */
  runIdAt(position: number): number | null {
    return this.savedIds.get(position) ?? null;
  }

  start(): void {
    this.unfinished?.start();
  }

  progress(progress: SeriesProgress & { namedMembers: NodeName[] }): void {
    const { position, status, namedMembers } = progress;
    const recorder = this.recorders.at(position);
    if (!status) return recorder?.progress(progress);
    if (recorder && recorder === this.unfinished) {
      this.unfinished = undefined;
      if (status !== 'cancelled' && position + 1 < this.total) this.queueAfter(namedMembers);
    }
    const saved = recorder?.finish({ ...progress, status });
    this.savedIds.set(position, saved?.runId);
  }

  /** Ends the run that has no result, if there is one: as failed with `error`, else as cancelled. */
  end(error?: string): void {
    if (error === undefined) this.unfinished?.cancel();
    else this.unfinished?.fail(error);
  }

  private queueAfter(members: NodeName[]): void {
    const ids = members.map(({ id }) => id);
    this.request = nextRequest(this.plan, this.request, ids);
    try {
      this.queue();
    } catch (error) {
      this.onError(error);
    }
  }

  private queue(): void {
    const { history, studyId, listener, onError } = this;
    const place = { studyId, position: (this.resumed?.position ?? 0) + this.recorders.length };
    const run = history.studies.place(place, () =>
      history.createRun(this.revisionId, this.request),
    );
    this.unfinished = new RunRecorder(history, run.runId, { onSaved: listener.onSaved, onError });
    this.recorders.push(this.unfinished);
    listener.onQueued?.(run);
  }

  private readonly onError = (error: unknown): void => {
    if (!this.hasFailed) this.listener.onError(error);
    this.hasFailed = true;
  };
}

function nameOf(plan: SeriesPlan, total: number): string {
  if (plan.kind === 'groups') return `${total} ${total === 1 ? 'group' : 'groups'} of ${plan.k}`;
  const steps = plan.step > 1 ? ` in steps of ${plan.step}` : '';
  return `Sweep of k from ${plan.from} to ${plan.to}${steps}`;
}
