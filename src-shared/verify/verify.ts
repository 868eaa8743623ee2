// Checks a certificate as docs/certificates.md derives it, with none of the solver's code.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { WeightedGraph } from '../network/network';
import type { Certificate } from './certificate';
import { hashProblem } from './hash';

export interface Verdict {
  valid: boolean;
  /** What the multipliers prove for this network, whatever is claimed; null if nothing. */
  upperBound: number | null;
  reason?: string;
}

type Cut = Certificate['cuts'][number];

const IN_Y_VARIABLES = ['met', 'dnn', 'sdr1'];
const WITH_SIZE_ROW = ['sdr-bar', 'sdr-trace'];

export async function verify(certificate: Certificate, graph: WeightedGraph): Promise<Verdict> {
  const reason = await findFlaw(certificate, graph);
  if (reason) return { valid: false, upperBound: null, reason };
  const upperBound = recomputeBound(certificate, graph);
  if (!Number.isFinite(upperBound)) {
    return { valid: false, upperBound: null, reason: 'it proves no finite bound' };
  }
  if (upperBound <= certificate.upperBound) return { valid: true, upperBound };
  const overclaim = `it claims ${certificate.upperBound} but proves only ${upperBound}`;
  return { valid: false, upperBound, reason: overclaim };
}

async function findFlaw(certificate: Certificate, graph: WeightedGraph): Promise<string | false> {
  const { relaxation, k, dual, cuts, sizeMultiplier, problemHash } = certificate;
  const n = graph.nodeWeights.length;
  if (dual.length !== n + 1 || k > n || problemHash !== (await hashProblem(graph, k))) {
    return 'it belongs to another network, another reading of it or another k';
  }
  if (cuts.length > 0 && relaxation !== 'met') return `${relaxation} has no cuts`;
  if (sizeMultiplier !== 0 && !WITH_SIZE_ROW.includes(relaxation)) {
    return `${relaxation} takes no size multiplier`;
  }
  if (!cuts.every((cut) => isTriangle(cut, n))) return 'a cut is not a triangle inequality';
  if (!cuts.every(({ multiplier }) => multiplier >= 0)) return 'a cut has a negative multiplier';
  return !Number.isFinite(unitOf(certificate, graph)) && 'a multiplier is not a finite number';
}

/** (s − level)(s − level − 1) ≥ 0 holds whenever s = Σ sign·y and the level are whole numbers. */
function isTriangle({ nodes, signs, level }: Cut, n: number): boolean {
  const highest = signs.filter((sign) => sign === 1).length;
  const lowest = -signs.filter((sign) => sign === -1).length;
  return (
    [2, 3].includes(nodes.length) &&
    [new Set(nodes).size, signs.length, highest - lowest].every(
      (count) => count === nodes.length,
    ) &&
    nodes.every((node) => Number.isInteger(node) && node >= 0 && node < n) &&
    Number.isInteger(level) &&
    level >= lowest &&
    level < highest
  );
}

/** max over B of (C − Z)•X, plus τ·λmax(VᵀZV), plus the margin for rounding. */
export function recomputeBound(certificate: Certificate, graph: WeightedGraph): number {
  const { relaxation, k, dual, cuts } = certificate;
  const n = graph.nodeWeights.length;
  const unit = unitOf(certificate, graph);
  const z = new Matrix(n + 1, n + 1);
  dual.forEach((row, i) => row.forEach((entry, j) => add(z, i, j, entry / unit)));
  const isInY = IN_Y_VARIABLES.includes(relaxation);
  const m = objective(graph, unit, isInY).sub(z);

  // Rows move into the objective. The corner of X is 1 in `met`, so it can hold the constants.
  for (const { nodes, signs, level, multiplier } of cuts) {
    const half = multiplier / unit / 2;
    add(m, 0, 0, half * level * (level + 1));
    nodes.forEach((node, a) => {
      add(m, node + 1, node + 1, half * (1 - (2 * level + 1) * signs[a]));
      for (let b = 0; b < a; b++) add(m, node + 1, nodes[b] + 1, half * signs[a] * signs[b]);
    });
  }
  const sizeMultiplier = certificate.sizeMultiplier / unit;
  for (let i = 1; i <= n; i++) add(m, i, 0, -sizeMultiplier / 2);
  const linear = sizeMultiplier * (2 * k - n) + support(m.to2DArray(), relaxation, k);

  const face = WITH_SIZE_ROW.includes(relaxation) ? z : onFace(z, isInY ? -k : n - 2 * k);
  const { realEigenvalues } = new EigenvalueDecomposition(face, { assumeSymmetric: true });
  const spectral = ((isInY ? k : n) + 1) * Math.max(...realEigenvalues);
  return unit * (linear + spectral) + marginOf(certificate, graph);
}

/** C = ½ [0 0; 0 A] in y variables, and N = ⅛ [eᵀAe, eᵀA; Ae, A] in z variables. */
function objective(graph: WeightedGraph, unit: number, isInY: boolean): Matrix {
  const { nodeWeights, sources, targets, weights } = graph;
  const c = new Matrix(nodeWeights.length + 1, nodeWeights.length + 1);
  nodeWeights.forEach((weight, i) => add(c, i + 1, i + 1, weight / unit));
  weights.forEach((weight, e) => add(c, sources[e] + 1, targets[e] + 1, weight / unit / 2));
  if (isInY) return c;
  const rowSums = c.sum('row');
  rowSums.forEach((rowSum, i) => add(c, i, 0, rowSum));
  c.set(0, 0, total(rowSums));
  return c.div(4);
}

/** The maximum of M•X over a simple set B that holds all feasible points of the model. */
function support(m: number[][], relaxation: Certificate['relaxation'], k: number): number {
  if (relaxation === 'sdr-trace') {
    return m.length * Math.sqrt(total(m.map((row) => total(row.map((entry) => entry ** 2)))));
  }
  const perNode = m.slice(1).map((row, node) => {
    const [border, diagonal] = [row[0], row[node + 1]];
    const pairs = row.filter((_, j) => j !== 0 && j !== node + 1);
    const plus = total(pairs.map((entry) => Math.max(entry, 0)));
    const minus = total(pairs.map((entry) => Math.max(-entry, 0)));
    if (relaxation === 'dnn' || relaxation === 'met') return diagonal + 2 * border + plus;
    if (relaxation === 'sdr1') return diagonal + 2 * border + plus + minus;
    // In `sdr2`, each 1 + zᵢ + zⱼ + Zᵢⱼ ≥ 0 takes the multiplier that cancels a negative Mᵢⱼ.
    return diagonal + 2 * Math.abs(relaxation === 'sdr2' ? border + minus : border) + plus + minus;
  });
  const counted = IN_Y_VARIABLES.includes(relaxation) ? k : perNode.length;
  return m[0][0] + total(perNode.sort((a, b) => b - a).slice(0, counted));
}

/** VᵀZV, where V is the reflection I − uuᵀ that takes a = (corner, e) to axis 0, less column 0. */
function onFace(z: Matrix, corner: number): Matrix {
  const n = z.rows - 1;
  const u = Matrix.ones(n + 1, 1);
  u.set(0, 0, corner + (corner < 0 ? -1 : 1) * Math.sqrt(corner ** 2 + n));
  u.mul(Math.SQRT2 / u.norm());
  const w = z.mmul(u);
  w.sub(Matrix.mul(u, u.dot(w) / 2));
  const change = u.mmul(w.transpose());
  return Matrix.sub(z, change.add(change.transpose())).subMatrix(1, n, 1, n);
}

/** The most that rounding can hide, in the sums and in a backward stable decomposition. */
export function marginOf(certificate: Certificate, graph: WeightedGraph): number {
  const { relaxation, k, dual, cuts, sizeMultiplier } = certificate;
  const order = dual.length;
  const unit = unitOf(certificate, graph);
  const sumOf = (values: Iterable<number>, power: number): number =>
    total(Array.from(values, (value) => Math.abs(value / unit) ** power));
  const multipliers = cuts.map((cut) => cut.multiplier);
  const magnitude =
    sumOf(graph.weights, 1) +
    sumOf(graph.nodeWeights, 1) +
    2 * total(dual.map((row) => sumOf(row, 1))) +
    12 * sumOf(multipliers, 1) +
    2 * order * Math.abs(sizeMultiplier / unit);
  const linear =
    (4 * order + cuts.length + 8) * magnitude * (relaxation === 'sdr-trace' ? order : 2);
  const trace = IN_Y_VARIABLES.includes(relaxation) ? k + 1 : order;
  const dualNorm = Math.sqrt(2 * total(dual.map((row) => sumOf(row, 2))));
  return unit * (Number.EPSILON * (linear + 8 * (order + 8) * trace * dualNorm));
}

/** A power of two near the largest number. Dividing by it is exact, and rules out overflow. */
function unitOf({ dual, cuts, sizeMultiplier }: Certificate, graph: WeightedGraph): number {
  let largest = Math.abs(sizeMultiplier);
  const multipliers = cuts.map((cut) => cut.multiplier);
  for (const values of [graph.weights, graph.nodeWeights, multipliers, ...dual]) {
    for (const value of values) largest = Math.max(largest, Math.abs(value));
  }
  return largest === 0 ? 1 : 2 ** Math.floor(Math.log2(largest));
}

/** Adds to entry (i, j) of a symmetric matrix, and so to (j, i). */
function add(matrix: Matrix, i: number, j: number, amount: number): void {
  const entry = matrix.get(i, j) + amount;
  matrix.set(i, j, entry).set(j, i, entry);
}

function total(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
