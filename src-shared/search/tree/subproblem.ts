import type { WarmStart } from '../../conic/admm';
import { packedIndex } from '../../linalg/symmetric';
import type { WeightedCuts } from '../../relaxations/cut-pool';
import { FIXED_IN, FIXED_OUT, keyOf, restrictCut } from '../../relaxations/cuts';
import { borderScale } from '../../relaxations/y-variables';

/** Where an iteration stood, on the nodes that were free then. Both children share one. */
export interface Legacy extends WeightedCuts {
  free: Int32Array;
  k: number;
  state: WarmStart;
}

/** The sets of a kernel that hold `chosen` and take the rest from `free`. It is plain data. */
export interface Subproblem {
  /** Ascending. */
  free: Int32Array;
  chosen: number[];
  /** Certified. */
  bound: number;
  depth: number;
  legacy?: Legacy;
}

export function bytesOf({ free, legacy }: Subproblem): number {
  const own = 200 + free.byteLength;
  if (!legacy) return own;
  const { y, basis } = legacy.state;
  return own + 2 * y.byteLength + basis.length * 4 * legacy.free.length + 100 * legacy.cuts.length;
}

/** Carries a state and its cuts over to a subproblem in which more nodes are fixed. */
export function inherit(legacy: Legacy, { free, chosen }: Subproblem, k: number): Legacy {
  const isChosen = new Set(chosen);
  let next = 0;
  const places = legacy.free.map((node) => {
    if (free[next] === node) return next++;
    return isChosen.has(node) ? FIXED_IN : FIXED_OUT;
  });
  const state = restrictState(legacy.state, places, borderScale(legacy.k), borderScale(k));
  return { free, k, state, ...restrictCuts(legacy, places) };
}

function restrictCuts(old: WeightedCuts, places: Int32Array): WeightedCuts {
  const kept: WeightedCuts = { cuts: [], multipliers: [] };
  const known = new Set<number>();
  old.cuts.forEach((cut, row) => {
    const restricted = restrictCut(cut, places);
    if (!restricted || known.has(keyOf(restricted))) return;
    known.add(keyOf(restricted));
    kept.cuts.push(restricted);
    kept.multipliers.push(old.multipliers[row]);
  });
  return kept;
}

/**
 * Y loses the fixed rows. In U − shift·I the rows of chosen nodes join the border, as their
 * variables have become the constant; that keeps it negative semidefinite on the new face.
 */
function restrictState(
  old: WarmStart,
  places: Int32Array,
  oldBorder: number,
  border: number,
): WarmStart {
  const ratio = oldBorder / border;
  const rows = [0];
  const merged: [row: number, weight: number][] = [[0, ratio]];
  places.forEach((place, node) => {
    if (place >= 0) rows.push(node + 1);
    else if (place === FIXED_IN) merged.push([node + 1, 1 / border]);
  });
  const mergedEntry = (row: number): number => {
    let total = 0;
    for (const [other, weight] of merged) total += weight * old.u[packedIndex(row, other)];
    return total;
  };
  const y = new Float32Array(packedIndex(rows.length, 0));
  const u = new Float32Array(y.length);
  y[0] = border ** 2;
  u[0] = merged.reduce(
    (total, [row, weight]) => total + weight * (mergedEntry(row) - weight * old.shift),
    old.shift,
  );
  for (let i = 1; i < rows.length; i++) {
    const from = packedIndex(rows[i], 0);
    const to = packedIndex(i, 0);
    y[to] = old.y[from] / ratio;
    u[to] = mergedEntry(rows[i]);
    for (let j = 1; j <= i; j++) {
      y[to + j] = old.y[from + rows[j]];
      u[to + j] = old.u[from + rows[j]];
    }
  }
  const basis = old.basis.map((vector) => {
    const kept = new Float32Array(rows.length);
    for (let i = 0; i < rows.length; i++) kept[i] = vector[rows[i]];
    kept[0] /= ratio;
    return kept;
  });
  return { ...old, y, u, basis };
}
