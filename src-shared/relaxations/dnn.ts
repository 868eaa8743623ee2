import { unitFor, type ConicModel } from '../conic/model';
import type { Matrix } from '../linalg/matrix';
import { sumOfLargest } from '../linalg/vectors';
import { heaviestWeight, type Problem } from '../problem';

/**
 * The core holds Ŷ as [c² cyᵀ; cy Y]. With c near √k / 2 the border weighs as much as it matters,
 * which halves the iterations. A power of two keeps the scaling exact.
 */
export function borderScale(k: number): number {
  return 2 ** Math.round(Math.log2(Math.max(1, 0.6 * Math.sqrt(k))));
}

/** With 0 ≤ Yᵢⱼ ≤ (yᵢ + yⱼ)/2, M•Ŷ is at most the corner's term plus Σ rᵢ yᵢ, for these rᵢ. */
export function reducedCosts(m: Matrix, border: number): Float64Array {
  const { data, stride, rows } = m;
  const costs = new Float64Array(rows - 1);
  for (let i = 1; i < rows; i++) {
    let cost = data[i * stride + i] + 2 * border * data[i * stride];
    for (let j = 1; j < i; j++) {
      const entry = data[i * stride + j];
      const positive = (entry + Math.abs(entry)) / 2;
      cost += positive;
      costs[j - 1] += positive;
    }
    costs[i - 1] = cost;
  }
  return costs;
}

/** The y of an iterate: how much of each node the relaxation takes. */
export function nodeShares({ data, stride, rows }: Matrix): Float64Array {
  return new Float64Array(rows - 1).map((_, node) => data[(node + 1) * (stride + 1)]);
}

/** Maximise ½ A•Y subject to eᵀy = k, eᵀYe = k², diag Y = y, Ŷ ⪰ 0 and Ŷ ≥ 0. */
export function dnnModel(problem: Problem): ConicModel {
  const { size, k, nodeWeights, starts, neighbours, weights } = problem;
  const unit = unitFor(heaviestWeight(problem));
  const border = borderScale(k);
  const corner = border ** 2;
  const tied = 1 + 2 * corner;
  const nullVector = new Float64Array(size + 1).fill(1);
  nullVector[0] = -k / border;
  return {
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
      floor: 0,
      largestEntry: corner,
      gatherTies({ data, stride }) {
        data[0] = corner;
        for (let i = 1; i <= size; i++) {
          data[i * stride + i] = (data[i * stride + i] + 2 * border * data[i * stride]) / tied;
        }
      },
      spreadTies({ data, stride }) {
        for (let i = 1; i <= size; i++) data[i * stride] = border * data[i * stride + i];
      },
      multiplicity: (row, column) => (row === column ? tied : 2),
      support: (m) => corner * m.data[0] + sumOfLargest(reducedCosts(m, border), k),
    },
  };
}
