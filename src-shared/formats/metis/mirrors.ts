/** METIS lists an edge at both its ends. This finds the second listing, which is no repeat. */
export class Mirrors {
  /** Listings that the other end has not confirmed. */
  unmatched = 0;
  /** By node, the edges that earlier nodes have listed to it. */
  private readonly awaited = new Map<number, string[]>();
  private node = 0;
  private open = new Map<string, number>();

  startNode(node: number): void {
    this.node = node;
    this.open = new Map();
    for (const edge of this.awaited.get(node) ?? []) {
      this.open.set(edge, (this.open.get(edge) ?? 0) + 1);
    }
    this.awaited.delete(node);
  }

  /** Takes note of a neighbour of the current node. True if it confirms an earlier listing. */
  confirms(other: number, weight: string): boolean {
    const edge = `${Math.min(other, this.node)} ${Number(weight)}`;
    const waiting = other < this.node ? (this.open.get(edge) ?? 0) : 0;
    if (waiting > 0) this.open.set(edge, waiting - 1);
    else if (other > this.node) {
      const edges = this.awaited.get(other) ?? [];
      edges.push(edge);
      this.awaited.set(other, edges);
    }
    if (other !== this.node) this.unmatched += waiting > 0 ? -1 : 1;
    return waiting > 0;
  }
}
