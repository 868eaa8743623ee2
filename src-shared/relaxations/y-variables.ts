// What the models in Ŷ = [1 yᵀ; y Y] share.
import { unitFor } from '../conic/model';
import type { Matrix } from '../linalg/matrix';
import { sumOfLargest } from '../linalg/vectors';
import { heaviestWeight, type Problem } from '../problem';
import { nearestPowerOfTwo, type Relaxation } from './relaxation';

/** Against a border of 1, this halves the iterations. */
export function borderScale(k: number): number {
  return nearestPowerOfTwo(0.6 * Math.sqrt(k));
}

/**
 * M•Ŷ is at most the corner's term plus Σ rᵢ yᵢ, for these rᵢ, since |Yᵢⱼ| ≤ (yᵢ + yⱼ)/2. Negative
 * entries of M count only if Y may be negative too.
 */
export function reducedCosts(m: Matrix, border: number, isNonNegative = true): Float64Array {
  const { data, stride, rows } = m;
  const costs = new Float64Array(rows - 1);
  const [plain, absolute] = isNonNegative ? [0.5, 0.5] : [0, 1];
  for (let i = 1; i < rows; i++) {
    let cost = data[i * stride + i] + 2 * border * data[i * stride];
    for (let j = 1; j < i; j++) {
      const entry = data[i * stride + j];
      const gain = plain * entry + absolute * Math.abs(entry);
      cost += gain;
      costs[j - 1] += gain;
    }
    costs[i - 1] = cost;
  }
  return costs;
}

/** The y of an iterate: how much of each node the relaxation takes. */
export function nodeShares({ data, stride, rows }: Matrix): Float64Array {
  return new Float64Array(rows - 1).map((_, node) => data[(node + 1) * (stride + 1)]);
}

/** Maximise ½ A•Y subject to eᵀy = k, eᵀYe = k², diag Y = y, Ŷ ⪰ 0, and Ŷ ≥ 0 if asked. */
export function inYVariables(
  problem: Problem,
  { isNonNegative }: { isNonNegative: boolean },
): Relaxation {
  const { size, k, nodeWeights, starts, neighbours, weights } = problem;
  const unit = unitFor(heaviestWeight(problem));
  const border = borderScale(k);
  const corner = border ** 2;
  const tied = 1 + 2 * corner;
  // The two size equations say that Ŷ · (−k, e) = 0.
  const nullVector = new Float64Array(size + 1).fill(1);
  nullVector[0] = -k / border;
  return {
    variables: 'y',
    border,
    hasInequalities: isNonNegative,
    order: size + 1,
    trace: k + corner,
    nullVector,
    unit,
    writeObjective({ data, stride }) {
      for (let node = 0; node < size; node++) {
        const row = (node + 1) * stride + 1;
        data[row + node] = nodeWeights[node] / unit;
        for (let t = starts[node]; t < starts[node + 1]; t++) {
          if (neighbours[t] < node) data[row + neighbours[t]] = weights[t] / unit / 2;
        }
      }
    },
    polyhedron: {
      floor: isNonNegative ? 0 : -Infinity,
      largestEntry: corner,
      project({ data, stride }) {
        data[0] = corner;
        for (let i = 1; i <= size; i++) {
          data[i * stride + i] = (data[i * stride + i] + 2 * border * data[i * stride]) / tied;
        }
      },
      spreadTies({ data, stride }) {
        for (let i = 1; i <= size; i++) data[i * stride] = border * data[i * stride + i];
      },
      multiplicity: (row, column) => (row === column ? tied : 2),
      support: (m) => corner * m.data[0] + sumOfLargest(reducedCosts(m, border, isNonNegative), k),
    },
  };
}
