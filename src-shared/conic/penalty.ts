/** The ratio of ‖U‖ to ‖Y‖ at which bounds fall fastest. */
const OPENING_RATIO = 1.7;
const TAIL_INFEASIBILITY = 1e-3;
const STEP = 1.15;

/**
 * Chooses the penalty of a run to convergence, as a ratio for `balancePenalty`. In the tail a
 * larger penalty (a smaller ratio) helps feasibility, and a smaller one helps the gap.
 */
export class PenaltyRule {
  private isInTail = false;
  private gaps: number[] = [];
  private tailRatio: number;

  constructor(hasInequalities: boolean) {
    this.tailRatio = hasInequalities ? 0.5 : OPENING_RATIO;
  }

  ratio(infeasibility: number, latestGap: number | undefined, tolerance: number): number {
    // A change of penalty raises the infeasibility for a while, so there is no way back.
    this.isInTail ||= infeasibility <= TAIL_INFEASIBILITY;
    if (!this.isInTail) return OPENING_RATIO;
    if (latestGap === undefined) return this.tailRatio;
    // Acceleration makes the gap jump now and then.
    this.gaps = [latestGap, ...this.gaps.slice(0, 2)];
    const gap = Math.min(...this.gaps);
    if (infeasibility < Math.max(0.1 * gap, 0.5 * tolerance)) this.tailRatio *= STEP;
    else if (infeasibility > 0.7 * gap) this.tailRatio /= STEP;
    this.tailRatio = Math.min(Math.max(this.tailRatio, 0.003), 3000);
    return this.tailRatio;
  }
}
