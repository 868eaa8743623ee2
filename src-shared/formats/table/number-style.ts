import type { NoticeLog } from '../../network/notices';
import { parseDecimal } from '../text/numbers';
import type { Delimiter } from './cells';

const COMMA_GROUPS = /^[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_GROUPS = /^[-+−]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;
const SPACE_GROUPS = /^[-+−]?[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d+)?$/;
const POINT_MESSAGE =
  'The point in weights such as 1.234 was read as a decimal mark; if it is not, write them without thousands separators.';

function withDecimalPoint(text: string): number {
  const plain = parseDecimal(text);
  if (!Number.isNaN(plain)) return plain;
  if (COMMA_GROUPS.test(text)) return parseDecimal(text.replaceAll(',', ''));
  return parseDecimal(withoutSpaceGroups(text));
}

function withDecimalComma(text: string): number {
  if (POINT_GROUPS.test(text)) return parseDecimal(text.replaceAll('.', '').replace(',', '.'));
  return text.includes('.') ? NaN : parseDecimal(withoutSpaceGroups(text).replace(',', '.'));
}

function withoutSpaceGroups(text: string): string {
  return SPACE_GROUPS.test(text) ? text.replace(/[\s'’]/g, '') : text;
}

export function isNumeric(text: string): boolean {
  return !Number.isNaN(withDecimalPoint(text)) || !Number.isNaN(withDecimalComma(text));
}

/**
 * Reads a column's numbers with the decimal mark that its sample shows. A value that fits only the
 * other mark is read with that; one that fits both, such as 1,234, gets a notice unless the sample
 * settles it.
 */
export function numberParser(
  sample: string[],
  delimiter: Delimiter | undefined,
  notices: NoticeLog,
): (text: string) => number {
  const needsComma = sample.filter((text) => isNumeric(text) && isNaN(withDecimalPoint(text)));
  const needsPoint = sample.filter((text) => isNumeric(text) && isNaN(withDecimalComma(text)));
  if (needsComma.length > needsPoint.length) {
    notices.add('assumed-number-style', 'Commas in weights were read as decimal marks.');
    return preferring(withDecimalComma, withDecimalPoint);
  }
  if (needsPoint.length > 0) return preferring(withDecimalPoint, withDecimalComma);

  const [parseUnsure, meaning] =
    delimiter === ';'
      ? [preferring(withDecimalComma, withDecimalPoint), 'a decimal mark']
      : [preferring(withDecimalPoint, withDecimalComma), 'a thousands separator'];
  const message = `The comma in weights such as 1,234 was read as ${meaning}; if it is not, write them with a decimal point only.`;
  return (text) => {
    const plain = parseDecimal(text);
    if (!Number.isNaN(plain)) {
      // Semicolons come from the countries that write a thousand as 1.000.
      if (delimiter === ';' && POINT_GROUPS.test(text)) {
        notices.add('assumed-number-style', POINT_MESSAGE, () => text);
      }
      return plain;
    }
    if (COMMA_GROUPS.test(text) && !isNaN(withDecimalComma(text))) {
      notices.add('assumed-number-style', message, () => text);
    }
    return parseUnsure(text);
  };
}

function preferring(
  first: (text: string) => number,
  second: (text: string) => number,
): (text: string) => number {
  return (text) => {
    const value = first(text);
    return Number.isNaN(value) ? second(text) : value;
  };
}
