import type { NoticeLog } from '../network/notices';

/** The months that gene families such as SEPT, MARCH, OCT and DEC are taken for. */
const MONTH = '(?:feb|mar|apr|sep|oct|nov|dec)';
const DATE_LIKE = new RegExp(`^(?:\\d\\d?-${MONTH}(?:-\\d{2,4})?|${MONTH}-\\d\\d)$`, 'i');
const FULL_DATE =
  /^(?:(?:19|20)\d\d([-/])\d\d\1\d\d|\d\d?([./])\d\d?\2(?:19|20)\d\d|\d\d? [a-z]{3} 20\d\d)$/i;

export function reportDateLikeNames(labels: string[], notices: NoticeLog): void {
  const message = 'Some names look like gene names that a spreadsheet has turned into dates.';
  for (const label of labels) {
    if (DATE_LIKE.test(label) || FULL_DATE.test(label))
      notices.add('date-like-names', message, () => label);
  }
}
