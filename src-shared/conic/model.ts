import type { Matrix } from '../linalg/matrix';

/**
 * Maximise C•X over F ∩ P. The face F is {X ⪰ 0, trace X = `trace`, X · `nullVector` = 0}, and P
 * is a polyhedron. Symmetric matrices are held in their lower triangles throughout.
 */
export interface ConicModel {
  order: number;
  trace: number;
  /** Must be exact in double precision, since certificates rely on it. */
  nullVector?: Float64Array;
  /** A power of two near the largest weight. The core works on C / unit. */
  unit: number;
  /** Writes C / unit into a matrix of zeros. */
  writeObjective(target: Matrix): void;
  polyhedron: Polyhedron;
}

/** Constraints that are cheap to project on, and a floor under all entries. */
export interface Polyhedron {
  floor: number;
  /** Projects onto all but the floor, leaving each group of tied entries in its representative. */
  project(y: Matrix): void;
  /** Copies each representative to the entries that are tied to it. */
  spreadTies?(y: Matrix): void;
  /** How often a representative counts in the squared norm of the whole matrix. */
  multiplicity(row: number, column: number): number;
  /** The maximum of M•X over a simple set that holds all of the model's feasible points. */
  support(m: Matrix): number;
  /** No entry of a point in that simple set is larger in magnitude. */
  largestEntry: number;
}

export function unitFor(largestWeight: number): number {
  return largestWeight > 0 ? 2 ** Math.max(-1000, Math.floor(Math.log2(largestWeight))) : 1;
}
