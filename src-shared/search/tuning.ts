import type { Argument } from './types';

/** The search's own settings. Tests change them to reach every rule on tiny graphs. */
export interface Tuning {
  /** Without heuristics, good sets come only from the leaves of the tree. */
  heuristics: boolean;
  /** Only these provers; all by default. */
  provers?: readonly Argument[];
  /** A prover's turn, in steps of 2 to 5 ns. */
  timeSlice: number;
  cuts: boolean;
  /** The near-clique search runs if the best set misses less than this share of its edges. */
  nearCliqueShare: number;
  /** A block's nodes are numbered in bytes. */
  largestBlock: number;
  /** A smaller kernel would save no time. */
  smallestKernel: number;
  /** The first kernel is at most this large, so that a good bound comes early. */
  firstKernel: number;
  /** The matrices of 3,600 nodes take 470 MB. */
  largestKernel: number;
  /** Iterations between evaluations of the bound. */
  checkpoint: number;
  /** Branch once the gap would take more checkpoints than this to close, at the recent pace. */
  rootPatience: number;
  patience: number;
  /** For the open subproblems. */
  frontierBytes: number;
}

export const DEFAULT_TUNING: Tuning = {
  heuristics: true,
  timeSlice: 1e6,
  cuts: true,
  nearCliqueShare: 1 / 7,
  largestBlock: 250,
  smallestKernel: 200,
  firstKernel: 2400,
  largestKernel: 3600,
  checkpoint: 20,
  rootPatience: 6,
  patience: 2,
  frontierBytes: 160e6,
};
