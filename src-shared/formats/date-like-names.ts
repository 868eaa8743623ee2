import type { NoticeLog } from '../network/notices';
import { isWholeNumber } from './text/numbers';

/** The months that gene families such as SEPT, MARCH, OCT and DEC are taken for. */
const MONTH = '(?:feb|mar|apr|sep|oct|nov|dec)';
const DATE_LIKE = new RegExp(`^(?:\\d\\d?-${MONTH}(?:-\\d{2,4})?|${MONTH}-\\d\\d)$`, 'i');
const FULL_DATE =
  /^(?:(?:19|20)\d\d([-/])\d\d\1\d\d|\d\d?([./])\d\d?\2(?:19|20)\d\d|\d\d? [a-z]{3} 20\d\d)$/i;

/** A date as a spreadsheet counts it, in days from 1900: the years 2000 to 2039. */
const SERIALS = { first: 36_526, last: 51_135 };

export function reportDateLikeNames(labels: string[], notices: NoticeLog): void {
  const message = 'Some names look like gene names that a spreadsheet has turned into dates.';
  const numbers = labels.filter(isWholeNumber);
  // Where other names are numbers too, these are ids.
  const hasSerials = numbers.length <= labels.length / 2 && numbers.every(isSerial);
  for (const label of labels) {
    if (DATE_LIKE.test(label) || FULL_DATE.test(label) || (hasSerials && isSerial(label))) {
      notices.add('date-like-names', message, () => label);
    }
  }
}

function isSerial(name: string): boolean {
  return /^\d{5}$/.test(name) && Number(name) >= SERIALS.first && Number(name) <= SERIALS.last;
}
