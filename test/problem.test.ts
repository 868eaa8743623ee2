import { expect, it } from 'vitest';
import { toProblem } from '../src-shared/problem';

const pair = (weight: number) => ({
  nodeWeights: new Float64Array(2),
  sources: Int32Array.of(0),
  targets: Int32Array.of(1),
  weights: Float64Array.of(weight),
});

it.each([
  [1e300, /too large/],
  [-1e300, /too large/],
  [1e-315, /too small/],
])('refuses a weight of %d, where rounding margins would fail', (weight, cause) => {
  expect(() => toProblem(pair(weight), 2)).toThrow(cause);
});
