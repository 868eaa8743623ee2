import { pairCount } from '../../pair-count';
// The models in S = [1 zᵀ; z Z], where z = 2y − e, as the paper states them.
import type { WeightedGraph } from '../../network/network';
import { blockSum, borderSum, each, eachPair, equation, row } from './program';
import type { Constraints, Program, Row, Term } from './program';

export function sdrTrace(graph: WeightedGraph, k: number): Program {
  const n = graph.nodeWeights.length;
  const trace = equation(n + 1, () => each(0, n, (i): Term => [1, i, i]), n + 1);
  return withSize(graph, k, trace);
}

export function sdrBar(graph: WeightedGraph, k: number): Program {
  const n = graph.nodeWeights.length;
  const rows = (): Iterable<Row> => each(0, n, (i) => row(1, [1, i, i]));
  return withSize(graph, k, { relation: '=', count: n + 1, width: 1, rows });
}

export function sdrHat(graph: WeightedGraph, k: number): Program {
  const n = graph.nodeWeights.length;
  const program = sdrBar(graph, k);
  program.constraints.push(blockSum(n, (2 * k - n) ** 2));
  return program;
}

export function sdr2(graph: WeightedGraph, k: number): Program {
  const n = graph.nodeWeights.length;
  function* rows(): Generator<Row> {
    yield* each(1, n, (i) => row(-1, [2, 0, i], [1, i, i]));
    yield* eachPair(n, (i, j) => row(-1, [1, 0, i], [1, 0, j], [1, i, j]));
  }
  const program = sdrHat(graph, k);
  program.constraints.push({ relation: '≥', count: n + pairCount(n), width: 3, rows });
  return program;
}

function withSize(graph: WeightedGraph, k: number, diagonal: Constraints): Program {
  const n = graph.nodeWeights.length;
  const constraints = [borderSum(n, 2 * k - n), diagonal];
  return { matrix: "[t z'; z Z]", objective: objective(graph), constraints };
}

/** N•S, where N = ⅛ [eᵀAe, eᵀA; Ae, A]. An entry off the diagonal counts twice. */
function* objective({ nodeWeights, sources, targets, weights }: WeightedGraph): Generator<Term> {
  const diagonal = nodeWeights.map((weight) => 2 * weight);
  const rowSums = diagonal.slice();
  for (const [edge, weight] of weights.entries()) {
    rowSums[sources[edge]] += weight;
    rowSums[targets[edge]] += weight;
    yield [weight / 4, sources[edge] + 1, targets[edge] + 1];
  }
  for (const [node, rowSum] of rowSums.entries()) {
    yield [rowSum / 4, 0, node + 1];
    yield [diagonal[node] / 8, node + 1, node + 1];
  }
  yield [rowSums.reduce((total, rowSum) => total + rowSum, 0) / 8, 0, 0];
}
