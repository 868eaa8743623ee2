import { pairCount } from '../../pair-count';
// The models in Ŷ = [1 yᵀ; y Y], as the paper states them. They share nothing with the solver, so
// that another solver's answer to them is a check on ours.
import type { WeightedGraph } from '../../network/network';
import { blockSum, borderSum, each, eachPair, equation, row } from './program';
import type { Constraints, Program, Row, Term } from './program';

export function sdr1(graph: WeightedGraph, k: number): Program {
  const n = graph.nodeWeights.length;
  const diagonal = (): Iterable<Row> => each(1, n, (i) => row(0, [1, i, i], [-1, 0, i]));
  return {
    matrix: "[1 y'; y Y]",
    objective: objective(graph),
    constraints: [
      equation(1, () => [[1, 0, 0]], 1),
      borderSum(n, k),
      blockSum(n, k ** 2),
      { relation: '=', count: n, width: 2, rows: diagonal },
    ],
  };
}

export function dnn(graph: WeightedGraph, k: number): Program {
  const n = graph.nodeWeights.length;
  const program = sdr1(graph, k);
  // The diagonal of a semidefinite matrix needs no such rows, and the border equals it.
  const rows = (): Iterable<Row> => eachPair(n, (i, j) => row(0, [1, i, j]));
  program.constraints.push({ relation: '≥', count: pairCount(n), width: 1, rows });
  return program;
}

export function met(graph: WeightedGraph, k: number): Program {
  const program = dnn(graph, k);
  program.constraints.push(...triangles(graph.nodeWeights.length));
  return program;
}

/** ½ A•Y */
function* objective({ nodeWeights, sources, targets, weights }: WeightedGraph): Generator<Term> {
  for (const [node, weight] of nodeWeights.entries()) yield [weight, node + 1, node + 1];
  for (const [edge, weight] of weights.entries()) {
    yield [weight, sources[edge] + 1, targets[edge] + 1];
  }
}

function triangles(n: number): Constraints[] {
  function* ofPairs(): Generator<Row> {
    for (const [i, j] of eachPair(n, (i, j) => [i, j])) {
      yield row(0, [1, i, j], [-1, 0, i]);
      yield row(0, [1, i, j], [-1, 0, j]);
      yield row(1, [1, 0, i], [1, 0, j], [-1, i, j]);
    }
  }
  function* ofTriples(): Generator<Row> {
    for (const [i, j] of eachPair(n, (i, j) => [i, j])) {
      for (let l = j + 1; l <= n; l++) {
        yield row(0, [1, i, j], [1, i, l], [-1, j, l], [-1, 0, i]);
        yield row(0, [1, i, j], [1, j, l], [-1, i, l], [-1, 0, j]);
        yield row(0, [1, i, l], [1, j, l], [-1, i, j], [-1, 0, l]);
        yield row(1, [1, 0, i], [1, 0, j], [1, 0, l], [-1, i, j], [-1, i, l], [-1, j, l]);
      }
    }
  }
  const triples = (n * (n - 1) * (n - 2)) / 6;
  return [
    { relation: '≤', count: 3 * pairCount(n), width: 3, rows: ofPairs },
    { relation: '≤', count: 4 * triples, width: 6, rows: ofTriples },
  ];
}
