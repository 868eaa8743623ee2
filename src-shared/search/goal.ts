import { EPSILON } from '../linalg/vectors';
import { heaviestWeight, type Problem } from '../problem';

/** Where the weights have no usable step, this relative gap counts as a proof. */
export const PROOF_GAP = 1e-6;
/** The part of a step that covers the rounding of decimal weights and of their sums. */
const STEP_NOISE = 1e-4;
const LONGEST_DECIMALS = 12;

export function relativeGap(value: number, bound: number): number {
  return bound === value ? 0 : (bound - value) / Math.max(Math.abs(value), Math.abs(bound));
}

/** The largest number that divides every weight, or 0 if rounding errors would drown it. */
export function findStep(problem: Problem): number {
  const heaviest = heaviestWeight(problem);
  if (heaviest === 0) return 1;
  const first = -Math.floor(Math.log10(heaviest));
  for (let decimals = first; decimals <= first + LONGEST_DECIMALS; decimals++) {
    const scale = Number(`1e${decimals}`);
    const divisor = commonDivisor(
      problem.nodeWeights,
      scale,
      commonDivisor(problem.weights, scale),
    );
    if (!(divisor > 0)) continue;
    const step = Number(`${divisor}e${-decimals}`);
    const terms = Math.min(problem.k ** 2, problem.weights.length) / 2 + problem.k;
    const areSumsExact = Number.isInteger(step) && terms * heaviest < 2 ** 53;
    const noise = (areSumsExact ? 4 : problem.k + 4) * EPSILON * terms * heaviest;
    return noise <= STEP_NOISE * step ? step : 0;
  }
  return 0;
}

/** The greatest common divisor of the scaled values and `known`; NaN if one is not whole. */
function commonDivisor(values: Float64Array, scale: number, known = 0): number {
  let divisor = known;
  for (let i = 0; i < values.length && divisor >= 0; i++) {
    const scaled = Math.abs(values[i] * scale);
    let whole = Math.round(scaled);
    if (!(Math.abs(scaled - whole) <= 2 * EPSILON * scaled)) return NaN;
    if (divisor === 1 || whole === divisor) continue;
    while (whole > 0) [divisor, whole] = [whole, divisor % whole];
  }
  return divisor;
}

/** When a value and a bound are close enough. */
export class Goal {
  constructor(
    private readonly step: number,
    readonly gap: number,
  ) {}

  /** Sets that are worth no more than this need not be looked at, once `value` is in hand. */
  cutoff(value: number): number {
    const gap = Math.max(this.gap, this.isStepUsable(value) ? 0 : PROOF_GAP) * (1 - 1e-8);
    const withinGap = value > 0 ? value / (1 - gap) : value * (1 - gap);
    if (this.step === 0) return withinGap;
    const steps = Math.floor((withinGap - value) / this.step);
    return value + (steps + 1 - 2 * STEP_NOISE) * this.step;
  }

  /** Values lie whole steps apart, so a bound can come down to the last one below it. */
  roundDown(bound: number, value: number): number {
    if (this.step === 0) return Math.max(bound, value);
    const steps = Math.floor((bound - value) / this.step + STEP_NOISE);
    // Counted from 0, since adding the steps to a far lower value would cancel digits.
    return steps > 0 ? (Math.round(value / this.step) + steps) * this.step : value;
  }

  /** `bound` is rounded down already. */
  isProven(value: number, bound: number): boolean {
    return bound === value || (!this.isStepUsable(value) && relativeGap(value, bound) <= PROOF_GAP);
  }

  private isStepUsable(value: number): boolean {
    return this.step > 0 && this.step >= PROOF_GAP * Math.abs(value);
  }
}
