import type { RunRecord, TracePoint } from '../../src-shared/api/runs';
import type { History } from './history';
import type { RunProgress, RunResult } from './runs';
import { TraceSampler } from './trace-sampler';

const SAVE_MILLISECONDS = 100;
const BETTER_SET_MILLISECONDS = 10;

export interface RecorderListener {
  /** After each save. `point` is new in the trace. */
  onSaved?: (run: RunRecord, point?: TracePoint) => void;
  /** At the first save that fails. The recorder never throws, and tries again with the next. */
  onError: (error: unknown) => void;
}

/** Saves the progress of one run as it comes, at a pace that costs the solver nothing. */
export class RunRecorder {
  private readonly sampler = new TraceSampler();
  private unsaved: RunProgress | undefined;
  private savedValue: number | undefined;
  private savedAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;
  private hasFailed = false;

  constructor(
    private readonly history: History,
    readonly runId: number,
    private readonly listener: RecorderListener,
  ) {}

  start(): void {
    this.save(() => this.history.markRunning(this.runId));
  }

  progress(progress: RunProgress): void {
    this.unsaved = progress;
    const pause = progress.value === this.savedValue ? SAVE_MILLISECONDS : BETTER_SET_MILLISECONDS;
    const wait = this.savedAt + pause - performance.now();
    clearTimeout(this.timer);
    if (wait <= 0) this.flush();
    else this.timer = setTimeout(() => this.flush(), wait);
  }

  /** Like `cancel` and `fail`, it returns the saved run, or nothing if saving failed. */
  finish(result: RunResult): RunRecord | undefined {
    clearTimeout(this.timer);
    this.unsaved = undefined;
    const point = this.sampler.last(result);
    return this.save(() => this.history.finishRun(this.runId, result, point), point);
  }

  /** For a run that was stopped before it had a result. */
  cancel(): RunRecord | undefined {
    this.flush();
    return this.save(() => this.history.finishRun(this.runId, { status: 'cancelled' }));
  }

  fail(message: string): RunRecord | undefined {
    this.flush();
    return this.save(() => this.history.failRun(this.runId, message));
  }

  private flush(): void {
    clearTimeout(this.timer);
    const progress = this.unsaved;
    if (!progress) return;
    this.unsaved = undefined;
    const point = this.sampler.sample(progress);
    this.save(() => this.history.saveProgress(this.runId, progress, point), point);
    this.savedValue = progress.value;
    this.savedAt = performance.now();
  }

  private save(write: () => RunRecord, point?: TracePoint): RunRecord | undefined {
    let run: RunRecord;
    try {
      run = write();
    } catch (error) {
      if (!this.hasFailed) this.listener.onError(error);
      this.hasFailed = true;
      return undefined;
    }
    this.listener.onSaved?.(run, point);
    return run;
  }
}
