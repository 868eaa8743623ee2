import type { AttributeValue } from '../../src-shared/network/network';

const collator = new Intl.Collator('en', { numeric: true });

/** Rows without a value come last in either direction. */
export function sortRows<Row>(
  rows: Row[],
  valueOf: (row: Row) => AttributeValue,
  ascending: boolean,
): Row[] {
  return [...rows].sort((first, second) => {
    const [a, b] = [valueOf(first), valueOf(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const areNumbers = typeof a === 'number' && typeof b === 'number';
    const order = areNumbers ? a - b : collator.compare(String(a), String(b));
    return ascending ? order : -order;
  });
}
