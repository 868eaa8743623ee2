import type { Notice } from '../network/notices';
import { countOf } from './numbers';

/** These list what was passed over, so a count of times would mean nothing. */
const LIST_TITLES: Record<string, string | undefined> = {
  'unused-columns': 'Not used',
  'skipped-sheets': 'Not read',
};

/** A notice on one line. */
export function describeNotice(notice: Notice): string {
  const details = detailsOf(notice);
  return details ? `${notice.message} (${details})` : notice.message;
}

/** How often a notice applied, and its examples. It may be empty. */
export function detailsOf({ kind, count, examples }: Notice): string {
  const details: string[] = [];
  const title = LIST_TITLES[kind];
  if (title && examples.length > 0) details.push(title);
  else if (count > 1) details.push(countOf(count, 'time'));
  if (examples.length > 0)
    details.push(examples.join('; ') + (count > examples.length ? '; …' : ''));
  return details.join(': ');
}
