import type { CategoryShare } from '../api/runs';

const SIGNIFICANCE = 0.05;

export function isEnriched({ log10Corrected }: CategoryShare): boolean {
  return log10Corrected < Math.log10(SIGNIFICANCE);
}

/** To two digits, from the logarithm, since a p-value can be too small for a number. */
export function formatPValue(log10P: number): string {
  if (log10P >= -3) return String(Number((10 ** log10P).toPrecision(2)));
  const exponent = Math.floor(log10P);
  const [digits, carry] = (10 ** (log10P - exponent)).toExponential(1).split('e');
  return `${digits}e${exponent + Number(carry)}`;
}
