import type { Problem } from '../problem';
import { dnnModel } from './dnn';
import type { Relaxation } from './relaxation';

/** After Rendl's R-MET: the constraints of `dnn`, and every triangle inequality. */
export function metModel(problem: Problem): Relaxation {
  return { ...dnnModel(problem), addsTriangles: true };
}
