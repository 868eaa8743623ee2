const STEPS_BETWEEN_PAUSES = 20_000;

/** A computation that pauses now and then, so that it can be stopped and resumed. */
export type Task<Result> = Generator<void, Result, void>;

/** Counts basic steps. It stands in for a clock, which would make a search unrepeatable. */
export class Work {
  steps = 0;
  private nextPause = STEPS_BETWEEN_PAUSES;

  /** Counts the steps, and tells whether the task should pause. */
  spend(steps: number): boolean {
    this.steps += steps;
    if (this.steps < this.nextPause) return false;
    this.nextPause = this.steps + STEPS_BETWEEN_PAUSES;
    return true;
  }
}

export function finish<Result>(task: Task<Result>): Result {
  let state = task.next();
  while (!state.done) state = task.next();
  return state.value;
}
