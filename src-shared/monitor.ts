/** How a caller watches and interrupts a long computation, which runs on the calling thread. */
export interface Monitor<Progress> {
  onProgress?: (progress: Progress) => void;
  /** Polled many times a second. */
  isCancelled?: () => boolean;
}

/** In seconds. */
export const DEFAULT_TIME_LIMIT = 60;

export type StopReason = 'time-limit' | 'cancelled';

/** Tells a computation when to stop. Once it has said so, it keeps saying so. */
export class Deadline {
  reason: StopReason | undefined;
  private readonly start = performance.now();

  constructor(
    private readonly limitSeconds: number,
    private readonly isCancelled?: () => boolean,
  ) {}

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  hasPassed(): boolean {
    if (this.reason === undefined) {
      if (this.isCancelled?.()) this.reason = 'cancelled';
      else if (this.seconds >= this.limitSeconds) this.reason = 'time-limit';
    }
    return this.reason !== undefined;
  }
}
