import type { Answer } from '../api/runs';
import { formatNumber } from './numbers';

const MOST_NAMED = 5;

/** Such as "a, b and 4 more". */
export function listSome(items: string[], word: 'and' | 'or', total = items.length): string {
  const named = items.slice(0, MOST_NAMED);
  if (total > named.length) named.push(`${formatNumber(total - named.length)} more`);
  const last = named.pop() ?? '';
  return named.length > 0 ? `${named.join(', ')} ${word} ${last}` : last;
}

export function describePieces(sizes: number[]): string {
  const count = formatNumber(sizes.length);
  const detail = listSome(sizes.map(formatNumber), 'and');
  return `This group falls into ${count} separate pieces with no edge between them. Their sizes are ${detail}.`;
}

export function describeTies(ties: Answer['ties']): string {
  const labels = ties.map(({ member }) => member.label);
  const subject = labels.length === 1 ? 'Member' : 'Any one of';
  return `Other groups tie with this one. ${subject} ${listSome(labels, 'and')} can be swapped at no loss.`;
}

export function describeSwap(tie: Answer['ties'][number]): string {
  const labels = tie.replacements.map(({ label }) => label);
  return `${tie.member.label} for ${listSome(labels, 'or', tie.replacementCount)}`;
}
