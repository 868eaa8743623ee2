import type { ReadContext } from '../format';

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt(ergebnis)?|totale|totaal|somme):?$/i;

export function isTotalLabel(text: string): boolean {
  return TOTAL.test(text);
}

export function reportTotal({ notices }: ReadContext, place: string): void {
  const message = 'Totals were skipped; if one is a node, rename it.';
  notices.add('skipped-totals', message, () => place);
}
