const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const MINUS_SIGN = '\u2212';

/** A finite number in decimal notation, or NaN. `Number` alone would take "" and "0x1F". */
export function parseDecimal(text: string): number {
  const plain = text.startsWith(MINUS_SIGN) ? `-${text.slice(1)}` : text;
  if (!DECIMAL.test(plain)) return NaN;
  const value = Number(plain);
  return Number.isFinite(value) ? value : NaN;
}

export function isWholeNumber(text: string): boolean {
  return /^\d+$/.test(text);
}

/** The cause to report for a weight that did not parse. */
export function describeBadWeight(text: string): string {
  return text === '' ? 'the weight is blank' : `the weight "${text}" is not a finite number`;
}
