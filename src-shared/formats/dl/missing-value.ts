import { parseDecimal } from '../text/numbers';

export const MISSING_VALUE = "the weight is UCINET's code for a missing value";

/** UCINET writes 1E38, which as a weight would outweigh the whole network. */
export function isMissingValue(text: string): boolean {
  return parseDecimal(text) >= 1e37;
}
