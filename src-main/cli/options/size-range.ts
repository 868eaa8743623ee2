import { Option } from 'commander';
import { InputError } from '../../../src-shared/errors';
import { countSizes } from '../../../src-shared/search/series';
import type { SizeRange } from '../../jobs/series';
import { COUNT } from './numbers';

export function sizeRangeOption(): Option {
  return new Option('-k <FROM..TO[:STEP]>', 'the sizes to solve, such as 5..50 or 10..100:10')
    .argParser(parseSizeRange)
    .makeOptionMandatory();
}

function parseSizeRange(text: string): SizeRange {
  const [, first, last = first, stride = '1'] = /^(\d+)(?:\.\.(\d+)(?::(\d+))?)?$/.exec(text) ?? [];
  const [from, to, step] = [first, last, stride].map(Number);
  if (![from, to, step].every(COUNT.accepts)) {
    throw new InputError(
      `-k must be FROM..TO or FROM..TO:STEP in whole numbers of at least 1, such as 5..50, not "${text}".`,
    );
  }
  // Refuses a falling range before the file is read.
  countSizes({ from, to, step });
  return { from, to, step };
}
