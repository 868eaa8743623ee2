// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first.

/** Apostrophes that are already there count too, so that the guard can be taken off exactly. */
const FORMULA = /^'*\s*[=+\-@]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

export function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
}

export function guardFormula(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && looksLikeFormula(text.slice(1)) ? text.slice(1) : text;
}
