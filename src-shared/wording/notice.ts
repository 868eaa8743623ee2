import type { Notice } from '../network/notices';
import { countOf } from './numbers';

/** A notice on one line. */
export function describeNotice(notice: Notice): string {
  const details = detailsOf(notice);
  return details ? `${notice.message} (${details})` : notice.message;
}

/** How often a notice applied, and its examples. It may be empty. */
export function detailsOf({ count, examples }: Notice): string {
  const details: string[] = [];
  if (count > 1) details.push(countOf(count, 'time'));
  if (examples.length > 0)
    details.push(examples.join('; ') + (count > examples.length ? '; …' : ''));
  return details.join(': ');
}
