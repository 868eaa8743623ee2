import type { Notice } from '../network/notices';
import { countOf } from './numbers';

/** A notice on one line: its message, how often it applied, and its examples. */
export function describeNotice({ message, count, examples }: Notice): string {
  const details: string[] = [];
  if (count > 1) details.push(countOf(count, 'time'));
  if (examples.length > 0)
    details.push(examples.join('; ') + (count > examples.length ? '; …' : ''));
  return details.length > 0 ? `${message} (${details.join(': ')})` : message;
}
