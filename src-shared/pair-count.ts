/** The number of pairs among `count` things. */
export function pairCount(count: number): number {
  return (count * (count - 1)) / 2;
}
