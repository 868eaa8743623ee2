import type { Matrix } from '../linalg/matrix';
import { rankDescending, selectLargest } from '../linalg/vectors';
import { createCut, type Cut } from './cuts';
import { nodeShares } from './y-variables';

/** The signs and level of each kind: Yᵢⱼ ≤ yⱼ, Yᵢⱼ ≤ yᵢ, yᵢ + yⱼ − Yᵢⱼ ≤ 1, then the triples. */
const KINDS: [signs: number[], level: number][] = [
  [[1, -1], 0],
  [[-1, 1], 0],
  [[1, 1], 1],
  [[-1, 1, 1], 0],
  [[1, -1, 1], 0],
  [[1, 1, -1], 0],
  [[1, 1, 1], 1],
];
const FIRST_TRIPLE = 3;

export interface Separation {
  /** Smaller violations are ignored. */
  threshold: number;
  count: number;
  /** Triples are sought among this many nodes, the most fractional ones. */
  tripleNodes: number;
}

/** Violated inequalities in flat lists, as they are found by the ten thousand. */
class Candidates {
  readonly violations: number[] = [];
  private readonly records: number[] = [];

  add(violation: number, kind: number, first: number, second: number, third: number): void {
    this.violations.push(violation);
    this.records.push(kind, first, second, third);
  }

  cut(index: number): Cut {
    const [signs, level] = KINDS[this.records[4 * index]];
    return createCut(this.records.slice(4 * index + 1, 4 * index + 1 + signs.length), signs, level);
  }
}

/** The most violated triangle inequalities at an iterate Ŷ, the worst first. */
export function separateTriangles(y: Matrix, separation: Separation): Cut[] {
  const { threshold, count } = separation;
  const shares = nodeShares(y);
  const candidates = new Candidates();
  findPairs(y, shares, threshold, candidates);
  findTriples(y, mostFractional(shares, separation), threshold, candidates);

  const { violations } = candidates;
  const largest = selectLargest(Float64Array.from(violations), Math.min(count, violations.length));
  const least = largest.reduce((a, b) => Math.min(a, b), Infinity);
  const chosen: number[] = [];
  violations.forEach((violation, index) => violation >= least && chosen.push(index));
  chosen.sort((a, b) => violations[b] - violations[a]);
  return chosen.slice(0, count).map((index) => candidates.cut(index));
}

/** Ascending. Nodes that are all but decided take part in no violated cut. */
export function mostFractional(
  shares: Float64Array,
  { threshold, tripleNodes }: Separation,
): Int32Array {
  const doubts = shares.map((share) => Math.min(share, 1 - share));
  return rankDescending(doubts)
    .filter((node, rank) => rank < tripleNodes && doubts[node] > threshold / 4)
    .sort();
}

function findPairs(y: Matrix, shares: Float64Array, threshold: number, found: Candidates): void {
  const { data, stride } = y;
  for (let j = 1; j < shares.length; j++) {
    const row = (j + 1) * stride + 1;
    for (let i = 0; i < j; i++) {
      const both = data[row + i];
      const onlyFirst = shares[i] - both;
      const onlySecond = shares[j] - both;
      const neither = 1 - onlyFirst - shares[j];
      if (-onlySecond > threshold) found.add(-onlySecond, 0, i, j, 0);
      else if (-onlyFirst > threshold) found.add(-onlyFirst, 1, i, j, 0);
      else if (-neither > threshold) found.add(-neither, 2, i, j, 0);
    }
  }
}

/** Each pair offers only its worst triple, which spreads the cuts over the matrix. */
function findTriples(y: Matrix, nodes: Int32Array, threshold: number, found: Candidates): void {
  const size = nodes.length;
  const { data, stride } = y;
  const entries = new Float64Array(size * size);
  const shares = new Float64Array(size);
  for (let a = 0; a < size; a++) {
    const row = (nodes[a] + 1) * stride + 1;
    shares[a] = data[row + nodes[a]];
    for (let b = 0; b < a; b++)
      entries[a * size + b] = entries[b * size + a] = data[row + nodes[b]];
  }
  for (let a = 0; a < size; a++) {
    for (let c = a + 2; c < size; c++) {
      const b = worstMiddle(entries, shares, a, c, threshold);
      if (b < 0) continue;
      const [ab, ac, bc] = [entries[a * size + b], entries[a * size + c], entries[b * size + c]];
      const violations = [
        ab + ac - bc - shares[a],
        ab + bc - ac - shares[b],
        ac + bc - ab - shares[c],
        shares[a] + shares[b] + shares[c] - ab - ac - bc - 1,
      ];
      const worst = Math.max(...violations);
      found.add(worst, FIRST_TRIPLE + violations.indexOf(worst), nodes[a], nodes[b], nodes[c]);
    }
  }
}

/** The node between a and c that violates an inequality with them most; −1 if none does. */
function worstMiddle(
  entries: Float64Array,
  shares: Float64Array,
  a: number,
  c: number,
  threshold: number,
): number {
  const size = shares.length;
  const ac = entries[a * size + c];
  const atFirst = ac - shares[a];
  const atLast = ac - shares[c];
  const atAll = shares[a] + shares[c] - ac - 1;
  let worst = threshold;
  let middle = -1;
  for (let b = a + 1; b < c; b++) {
    const ab = entries[a * size + b];
    const bc = entries[c * size + b];
    const difference = ab - bc;
    const excess = ab + bc - shares[b];
    if (
      atFirst + difference > worst ||
      excess - ac > worst ||
      atLast - difference > worst ||
      atAll - excess > worst
    ) {
      worst = Math.max(atFirst + difference, excess - ac, atLast - difference, atAll - excess);
      middle = b;
    }
  }
  return middle;
}
