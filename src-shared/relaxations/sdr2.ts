import type { Matrix } from '../linalg/matrix';
import type { Problem } from '../problem';
import type { Relaxation } from './relaxation';
import { sdrHatModel } from './sdr-hat';

const NEWTON_STEPS = 16;
/** Newton's method stops once its steps have shrunk to this share of the first. */
const NEWTON_ACCURACY = 0.002;

/**
 * The paper's II-SDR: the constraints of `sdr-hat`, and 1 + zᵢ + zⱼ + Zᵢⱼ ≥ 0. For i = j that
 * follows from S ⪰ 0.
 */
export function sdr2Model(problem: Problem): Relaxation {
  const hat = sdrHatModel(problem);
  const { polyhedron, border } = hat;
  const pushes = new Float64Array(problem.size);
  return {
    ...hat,
    hasInequalities: true,
    polyhedron: {
      ...polyhedron,
      project(s) {
        polyhedron.project(s);
        projectOntoPairs(s, border, pushes);
      },
      support: (m) => supportWithPairs(m, border),
    },
  };
}

/**
 * Given z, the nearest Z is the old one raised to −1 − zᵢ − zⱼ. That leaves a smooth problem in z,
 * which takes a few diagonal Newton steps from `pushes`: how far z moved the last time.
 */
function projectOntoPairs({ data, stride }: Matrix, border: number, pushes: Float64Array): void {
  const size = pushes.length;
  const z = pushes.map((push, i) => data[(i + 1) * stride] / border + push);
  let [firstMove, lastMove] = [0, Infinity];
  for (let step = 0; step < NEWTON_STEPS && lastMove > NEWTON_ACCURACY * firstMove; step++) {
    const shortfalls = new Float64Array(size);
    const counts = new Int32Array(size);
    for (let i = 1; i < size; i++) {
      const row = (i + 1) * stride + 1;
      const least = -1 - z[i];
      let total = 0;
      let count = 0;
      for (let j = 0; j < i; j++) {
        const missing = least - z[j] - data[row + j];
        const shortfall = (missing + Math.abs(missing)) / 2;
        const isShort = Number(missing > 0);
        total += shortfall;
        count += isShort;
        shortfalls[j] += shortfall;
        counts[j] += isShort;
      }
      shortfalls[i] += total;
      counts[i] += count;
    }
    lastMove = 0;
    for (let i = 0; i < size; i++) {
      const move = (shortfalls[i] - border ** 2 * pushes[i]) / (border ** 2 + counts[i]);
      pushes[i] += move;
      z[i] += move;
      lastMove += Math.abs(move);
    }
    firstMove ||= lastMove;
  }
  for (let i = 0; i < size; i++) {
    const row = (i + 1) * stride + 1;
    data[row - 1] = border * z[i];
    for (let j = 0; j < i; j++) {
      const missing = -1 - z[i] - z[j] - data[row + j];
      data[row + j] += (missing + Math.abs(missing)) / 2;
    }
  }
}

/** Each inequality takes the multiplier that cancels a negative Mᵢⱼ. Then |Sᵢⱼ| ≤ 1 does the rest. */
function supportWithPairs({ data, stride, rows }: Matrix, border: number): number {
  const linear = new Float64Array(rows);
  let total = border ** 2 * data[0];
  for (let i = 1; i < rows; i++) {
    let below = 0;
    linear[i] = border * data[i * stride];
    for (let j = 1; j < i; j++) {
      const entry = data[i * stride + j];
      const negative = (Math.abs(entry) - entry) / 2;
      below += Math.abs(entry);
      linear[i] += negative;
      linear[j] += negative;
    }
    total += data[i * stride + i] + 2 * below;
  }
  return linear.reduce((sum, entry) => sum + 2 * Math.abs(entry), total);
}
