/** Longer text is no slip of the finger, and would take long to compare. */
const MAX_LENGTH = 64;

/** The candidate that `typed` is most likely a slip for, whatever its case, if any is close. */
export function findNearest(typed: string, candidates: Iterable<string>): string | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  const wanted = typed.toLowerCase();
  let allowed = Math.min(2, Math.floor(wanted.length / 4));
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > allowed) continue;
    const slips = countSlips(wanted, candidate.toLowerCase());
    if (slips <= allowed) [nearest, allowed] = [candidate, slips - 1];
  }
  return nearest;
}

/** The fewest letters to add, drop, change or swap with the next. */
function countSlips(a: string, b: string): number {
  let [older, last] = [[0], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(change, last[j] + 1, row[j - 1] + 1, isSwap ? older[j - 2] + 1 : change);
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}
