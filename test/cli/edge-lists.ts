/** The triangle a, b, c with the tail c, d, e. */
export const KITE = 'a b\nb c\na c\nc d\nd e\n';

/** Half of all pairs at random: with a hundred nodes or more, no solve proves its answer soon. */
export function randomEdgeList(nodes: number): string {
  const lines: string[] = [];
  let state = 1;
  for (let i = 0; i < nodes; i++) {
    for (let j = 0; j < i; j++) {
      state = (state * 48271) % 2147483647;
      if (state < 2 ** 30) lines.push(`${i} ${j}\n`);
    }
  }
  return lines.join('');
}

export function ringEdgeList(nodes: number): string {
  return Array.from({ length: nodes }, (_, i) => `${i} ${(i + 1) % nodes}\n`).join('');
}
