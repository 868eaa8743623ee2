import { Option } from 'commander';
import { InputError } from '../../../src-shared/errors';

export interface NumberRule {
  /** Completes "must be …". */
  expected: string;
  accepts: (value: number) => boolean;
}

export const ANY_NUMBER: NumberRule = { expected: 'a number', accepts: () => true };

export const COUNT: NumberRule = {
  expected: 'a whole number of at least 1',
  accepts: (value) => Number.isSafeInteger(value) && value >= 1,
};

export const SECONDS: NumberRule = {
  expected: 'a number of seconds, 0 or more',
  accepts: (value) => value >= 0,
};

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function numberOption(flags: string, description: string, rule: NumberRule): Option {
  const option = new Option(flags, description);
  return option.argParser((given) => {
    // Commander leaves the sign in -k=5.
    const text = given.replace(/^=/, '');
    const value = DECIMAL.test(text) ? Number(text) : NaN;
    if (Number.isFinite(value) && rule.accepts(value)) return value;
    throw new InputError(`${option.long ?? option.short} must be ${rule.expected}, not "${text}".`);
  });
}
