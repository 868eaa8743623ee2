import type { Matrix } from '../../linalg/matrix';
import type { CutPool } from '../../relaxations/cut-pool';
import { separatePentagons } from '../../relaxations/pentagons';
import { separateTriangles } from '../../relaxations/triangles';

const MOST_TRIANGLES = 4000;
const TRIPLE_NODES = 200;

/** Drops the cuts that no longer bind, and adds the most violated ones. */
export function renewCuts(y: Matrix, pool: CutPool, depth: number): void {
  const size = y.rows - 1;
  const count = Math.min(Math.ceil(size * Math.max(5, size / 20)), MOST_TRIANGLES);
  // In a large kernel, thousands of slight violations at nodes with tiny shares add up to the gap.
  const threshold = Math.min(0.01, 2 / size);
  const found = separateTriangles(y, { threshold, count, tripleNodes: TRIPLE_NODES });
  // At the root of a large kernel, triangles keep coming and are the better buy.
  if (found.length < count && (depth > 0 || size <= TRIPLE_NODES)) {
    const searched = Math.min(size, TRIPLE_NODES);
    const seeds = pool.active().cuts.filter(({ nodes }) => nodes.length >= 3);
    const separation = { threshold: 0.02, count: 3 * searched, tripleNodes: TRIPLE_NODES };
    found.push(...separatePentagons(y, seeds.slice(-10 * searched).reverse(), separation));
  }
  pool.renew(found);
}
