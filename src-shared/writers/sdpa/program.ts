import { pairCount } from '../../pair-count';

/** A coefficient times the entry (i, j) of the symmetric matrix, i ≤ j. Index 0 is the border. */
export type Term = readonly [coefficient: number, i: number, j: number];

export interface Row {
  terms: Iterable<Term>;
  rightSide: number;
}

/** A family of constraints. Its size is known without making it, so a refusal is immediate. */
export interface Constraints {
  relation: '=' | '≥' | '≤';
  count: number;
  /** The most terms in one row. */
  width: number;
  rows: () => Iterable<Row>;
}

/** Maximise the objective over the positive semidefinite matrices that meet the constraints. */
export interface Program {
  /** The matrix in the paper's notation, in ASCII. */
  matrix: string;
  objective: Iterable<Term>;
  constraints: Constraints[];
}

export function equation(
  width: number,
  terms: () => Iterable<Term>,
  rightSide: number,
): Constraints {
  return { relation: '=', count: 1, width, rows: () => [{ terms: terms(), rightSide }] };
}

/** Maps the whole numbers from `first` to `last`. */
export function* each<Item>(
  first: number,
  last: number,
  make: (i: number) => Item,
): Generator<Item> {
  for (let i = first; i <= last; i++) yield make(i);
}

/** The pairs 1 ≤ i < j ≤ n. */
export function* eachPair<Item>(n: number, make: (i: number, j: number) => Item): Generator<Item> {
  for (let i = 1; i < n; i++) yield* each(i + 1, n, (j) => make(i, j));
}

/** eᵀy or eᵀz. */
export function borderSum(n: number, total: number): Constraints {
  return equation(n, () => each(1, n, (i): Term => [1, 0, i]), total);
}

/** eᵀYe or eᵀZe. */
export function blockSum(n: number, total: number): Constraints {
  function* terms(): Generator<Term> {
    yield* each(1, n, (i): Term => [1, i, i]);
    yield* eachPair(n, (i, j): Term => [2, i, j]);
  }
  return equation(n + pairCount(n), terms, total);
}

export function row(rightSide: number, ...terms: Term[]): Row {
  return { terms, rightSide };
}
