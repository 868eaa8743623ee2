import type { Admm } from '../conic/admm';
import { keyOf, toInequality, type Cut } from './cuts';

/** Cuts with their multipliers, which are scaled like U. */
export interface WeightedCuts {
  cuts: Cut[];
  multipliers: number[];
}

/** The cuts that an iteration carries as rows. */
export class CutPool {
  private cuts: Cut[];

  constructor(
    private readonly state: Admm,
    start: WeightedCuts = { cuts: [], multipliers: [] },
  ) {
    this.cuts = start.cuts;
    state.setInequalities(start.cuts.map(toInequality), start.multipliers);
  }

  /** Drops the cuts whose multiplier is zero, and adds those of `found` that are new. */
  renew(found: readonly Cut[]): void {
    const { inequalities: rows, multipliers: all } = this.state.rows;
    const inequalities = rows.filter((_, row) => all[row] > 0);
    const { cuts, multipliers } = this.active();
    const known = new Set(cuts.map(keyOf));
    for (const cut of found) {
      if (known.has(keyOf(cut))) continue;
      cuts.push(cut);
      multipliers.push(0);
      inequalities.push(toInequality(cut));
    }
    this.cuts = cuts;
    this.state.setInequalities(inequalities, multipliers);
  }

  active(): WeightedCuts {
    const { multipliers } = this.state.rows;
    return {
      cuts: this.cuts.filter((_, row) => multipliers[row] > 0),
      multipliers: Array.from(multipliers.filter((multiplier) => multiplier > 0)),
    };
  }
}
