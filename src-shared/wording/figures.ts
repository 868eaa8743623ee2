import { formatNumber } from './numbers';

const DIGITS = 7;

export function shortFigure(value: number): string {
  return formatNumber(Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS)));
}

/** Never rounds down, so that it is still a bound. */
export function roundBoundUp(bound: number): number {
  const nearest = Number(bound.toPrecision(DIGITS));
  if (Number.isInteger(bound)) return bound;
  if (nearest >= bound) return nearest;
  return nearest + 10 ** (Math.floor(Math.log10(Math.abs(bound))) - DIGITS + 1);
}

export function shortBound(bound: number): string {
  return shortFigure(roundBoundUp(bound));
}
