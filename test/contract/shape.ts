/**
 * What a JSON value must look like. Text names its types, as in `number|null`; a list holds the
 * shape of every entry, and must not be empty; an object may have more fields than its shape.
 */
export type Shape = string | [Shape] | { [field: string]: Shape };

/** Each place where `value` differs from `shape`. */
export function findBreaches(value: unknown, shape: Shape, place = '$'): string[] {
  const found = typeOf(value);
  const wanted = typeof shape === 'string' ? shape : typeOf(shape);
  if (!wanted.split('|').includes(found)) return [`${place} is ${found}, not ${wanted}`];
  if (typeof shape === 'string') return [];
  if (Array.isArray(shape)) {
    const entries = value as unknown[];
    if (entries.length === 0) return [`${place} is empty`];
    return entries.flatMap((entry, index) => findBreaches(entry, shape[0], `${place}[${index}]`));
  }
  return Object.entries(shape).flatMap(([field, inner]) =>
    findBreaches((value as Record<string, unknown>)[field], inner, `${place}.${field}`),
  );
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'list' : typeof value;
}
