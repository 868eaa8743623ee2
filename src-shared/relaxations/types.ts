import type { StopReason } from '../monitor';

export const RELAXATION_NAMES = ['dnn'] as const;
export type RelaxationName = (typeof RELAXATION_NAMES)[number];

export interface BoundSettings {
  k: number;
  relaxation: RelaxationName;
  /** 1e-6 by default. */
  tolerance?: number;
  /** In seconds; 60 by default. */
  timeLimit?: number;
}

export interface BoundProgress {
  upperBound: number;
  /** The value of the current iterate: an estimate of the relaxation's value, not a bound. */
  objective: number;
  infeasibility: number;
  iterations: number;
  seconds: number;
}

export type BoundStatus = 'converged' | StopReason;

export interface BoundResult extends BoundProgress {
  status: BoundStatus;
}
