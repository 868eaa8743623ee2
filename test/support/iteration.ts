import { Admm } from '../../src-shared/conic/admm';
import type { Precision } from '../../src-shared/linalg/kernels';
import { Workspace } from '../../src-shared/linalg/workspace';
import { Deadline } from '../../src-shared/monitor';
import type { Problem } from '../../src-shared/problem';
import { CutPool } from '../../src-shared/relaxations/cut-pool';
import { dnnModel } from '../../src-shared/relaxations/dnn';
import { separateTriangles } from '../../src-shared/relaxations/triangles';

export const NO_DEADLINE = new Deadline(Infinity);

/** Cancels at the poll after `polls`. */
export function cancelAfter(polls: number): () => boolean {
  return () => polls-- <= 0;
}

interface Options {
  cuts?: boolean;
  precision?: Precision;
  workspace?: Workspace;
}

/** The `dnn` iteration after `count` steps, with new cuts every fourth step if asked. */
export function iterate(
  problem: Problem,
  count: number,
  { cuts = false, precision = 'single', workspace = new Workspace() }: Options = {},
): { state: Admm; pool: CutPool } {
  const state = new Admm(workspace, dnnModel(problem), precision);
  const pool = new CutPool(state);
  for (let step = 1; step <= count; step++) {
    if (cuts && step % 4 === 0) {
      pool.renew(separateTriangles(state.y, { threshold: 0.005, count: 40, tripleNodes: 50 }));
    }
    if (step % 20 === 0) state.balancePenalty(1.7);
    state.advance(1, NO_DEADLINE);
  }
  return { state, pool };
}
