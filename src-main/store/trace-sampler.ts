import type { TracePoint } from '../../src-shared/api/runs';
import type { RunProgress } from './runs';

/** Points lie at least this factor apart in time, so a run of a week adds about 800. */
const SPACING = 1.02;

/** So many better sets get a point however close they are. */
const BETTER_SET_POINTS = 200;

/** Chooses the moments of a run that its chart needs. */
export class TraceSampler {
  private previous: TracePoint | undefined;
  private betterSets = 0;

  sample(progress: RunProgress): TracePoint | undefined {
    const point = this.last(progress);
    if (!point || (this.previous && !this.isWorthKeeping(point, this.previous))) return undefined;
    this.previous = point;
    return point;
  }

  /** The end of a run is always a point, once there is a bound. */
  last({ seconds, value, upperBound }: RunProgress): TracePoint | undefined {
    return Number.isFinite(upperBound) ? { seconds, value: value ?? null, upperBound } : undefined;
  }

  private isWorthKeeping(point: TracePoint, previous: TracePoint): boolean {
    const isBetterSet = point.value !== previous.value;
    if (isBetterSet && this.betterSets++ < BETTER_SET_POINTS) return true;
    const hasMoved = isBetterSet || point.upperBound !== previous.upperBound;
    return hasMoved && point.seconds >= SPACING * previous.seconds;
  }
}
