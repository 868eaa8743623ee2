import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatGap, formatNumber, roundUp } from '../../src-shared/wording/numbers';

it.each([
  [-0, '0'],
  [338636, '338,636'],
  [-1886.251221, '-1,886.251221'],
  [3.0000000000000004e-9, '3e-9'],
  [6e9, '6,000,000,000'],
  [2.5e21, '2.5e+21'],
])('writes %d as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

it.each([
  [0, '0%'],
  [0.07, '7%'],
  [0.00901, '0.91%'],
  [0.0999, '10%'],
  [1, '100%'],
])('writes a gap of %d as %s', (gap, text) => {
  expect(formatGap(gap)).toBe(text);
});

it('rounds up, by less than a tenth', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-20, max: 1e20, noNaN: true }), (value) => {
      expect(roundUp(value) / value).toBeGreaterThan(1 - 1e-11);
      expect(roundUp(value) / value).toBeLessThan(1.1);
    }),
    { seed: 1 },
  );
});
