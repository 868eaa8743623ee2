// What the models in S = [1 zᵀ; z Z] share, where z = 2y − e.
import { unitFor, type Polyhedron } from '../conic/model';
import type { Matrix } from '../linalg/matrix';
import { heaviestWeight, type Problem } from '../problem';
import { nearestPowerOfTwo, type Relaxation } from './relaxation';

export function zBorderScale({ size }: Problem): number {
  return nearestPowerOfTwo(Math.sqrt(size));
}

/** Maximise N•S over S ⪰ 0 with trace n + 1, where N = ⅛ [eᵀAe, eᵀA; Ae, A]. */
export function inZVariables(problem: Problem, border: number): Omit<Relaxation, 'polyhedron'> {
  const { size, nodeWeights, starts, neighbours, weights } = problem;
  const unit = unitFor(heaviestWeight(problem));
  return {
    variables: 'z',
    border,
    order: size + 1,
    trace: size + border ** 2,
    unit,
    writeObjective({ data, stride }) {
      let total = 0;
      for (let node = 0; node < size; node++) {
        const row = (node + 1) * stride + 1;
        let rowSum = 2 * nodeWeights[node];
        data[row + node] = rowSum / unit / 8;
        for (let t = starts[node]; t < starts[node + 1]; t++) {
          rowSum += weights[t];
          if (neighbours[t] < node) data[row + neighbours[t]] = weights[t] / unit / 8;
        }
        data[row - 1] = rowSum / unit / 8 / border;
        total += rowSum;
      }
      data[0] = total / unit / 8 / border ** 2;
    },
  };
}

/** diag S = e, which with S ⪰ 0 keeps every entry within ±1. */
export function unitDiagonal(border: number): Polyhedron {
  return {
    floor: -Infinity,
    largestEntry: border ** 2,
    project({ data, stride, rows }) {
      data[0] = border ** 2;
      for (let i = 1; i < rows; i++) data[i * stride + i] = 1;
    },
    multiplicity: (row, column) => (row === column ? 1 : 2),
    support({ data, stride, rows }) {
      let total = border ** 2 * data[0];
      for (let i = 1; i < rows; i++) {
        let below = border * Math.abs(data[i * stride]);
        for (let j = 1; j < i; j++) below += Math.abs(data[i * stride + j]);
        total += data[i * stride + i] + 2 * below;
      }
      return total;
    },
  };
}

function meanOfBorder({ data, stride, rows }: Matrix): number {
  let total = 0;
  for (let i = 1; i < rows; i++) total += data[i * stride];
  return total / (rows - 1);
}

function shiftBorder({ data, stride, rows }: Matrix, amount: number): void {
  for (let i = 1; i < rows; i++) data[i * stride] += amount;
}

/** Adds the row eᵀz = 2k − n to a polyhedron that leaves z free. */
export function withSizeRow(
  { size, k }: Problem,
  border: number,
  base: Polyhedron,
): Pick<Relaxation, 'polyhedron' | 'sizeMultiplier'> {
  const sum = 2 * k - size;
  return {
    sizeMultiplier: (m) => 2 * border * meanOfBorder(m),
    polyhedron: {
      ...base,
      project(s) {
        base.project(s);
        shiftBorder(s, (border * sum) / size - meanOfBorder(s));
      },
      support(m) {
        const mean = meanOfBorder(m);
        shiftBorder(m, -mean);
        const rest = base.support(m);
        shiftBorder(m, mean);
        return 2 * border * mean * sum + rest;
      },
    },
  };
}
