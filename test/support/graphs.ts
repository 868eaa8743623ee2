import type { WeightedGraph } from '../../src-shared/network/network';
import { toProblem, type Problem } from '../../src-shared/problem';
import { createRandom, randomBelow, type Random } from '../../src-shared/random';

type Draw = (random: Random) => number;
interface Weighting {
  edge: Draw;
  node?: Draw;
  /** Divides every weight. */
  step?: number;
}

function whole(least: number, most: number, exponent = 0): Draw {
  return (random) => Number(`${least + randomBelow(random, most - least + 1)}e${exponent}`);
}
const real = (scale: number) => (random: Random) => scale * (3 * random() - 1);
const mixed: Draw = (random) => real(10 ** whole(-9, 9)(random))(random);

export const WEIGHTINGS: Record<string, Weighting> = {
  unweighted: { edge: () => 1, step: 1 },
  signed: { edge: whole(-10, 10), step: 1 },
  negative: { edge: whole(-5, -1), step: 1 },
  fractional: { edge: whole(1, 99, -2), step: 0.01 },
  'node weights': { edge: whole(-2, 4), node: (random) => whole(-6, 6)(random) / 2, step: 0.5 },
  stepless: { edge: real(1), node: real(1) },
  tiny: { edge: whole(-3, 9, -9), step: 1e-9 },
  'tiny stepless': { edge: real(1e-9) },
  huge: { edge: whole(-3, 9, 9), node: whole(-3, 3, 9), step: 1e9 },
  'huge with a fine step': { edge: whole(1e9, 1e9 + 5000) },
  'mixed magnitudes': { edge: mixed, node: mixed },
  'forbidden pairs among decimals': { edge: (random) => (random() < 0.3 ? -1e7 : 0.1), step: 0.1 },
  'forbidden pairs': { edge: (random) => (random() < 0.15 ? -1e9 : 1), step: 1 },
};
export const WEIGHTING_NAMES = Object.keys(WEIGHTINGS);

export function graphOf(nodeWeights: number[], edges: number[][]): WeightedGraph {
  return {
    nodeWeights: Float64Array.from(nodeWeights),
    sources: Int32Array.from(edges, (edge) => edge[0]),
    targets: Int32Array.from(edges, (edge) => edge[1]),
    weights: Float64Array.from(edges, (edge) => edge[2]),
  };
}

/** By its seed, the graph is evenly dense, has a core and a fringe, or has three communities. */
export function randomGraph(weighting: string, size: number, seed: number): WeightedGraph {
  const random = createRandom(seed);
  const { edge, node = () => 0 } = WEIGHTINGS[weighting];
  const density = 0.25 + 0.6 * random();
  const groups = Array.from({ length: size }, () => randomBelow(random, 3));
  const chance = (a: number, b: number) =>
    [density, a > 0 && b > 0 ? 0.7 : 0.15, a === b ? 0.9 : 0.15][seed % 3];
  const edges: number[][] = [];
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) {
      if (random() < chance(groups[i], groups[j])) edges.push([i, j, edge(random)]);
    }
  }
  return graphOf(
    groups.map(() => node(random)),
    edges,
  );
}

interface Case {
  name: string;
  graph: WeightedGraph;
  k: number;
  problem: Problem;
}

/** `rounds` problems of each weighting, with 2 ≤ k ≤ size − 2. */
export function randomProblems(rounds: number, size = 10): Case[] {
  return Array.from({ length: rounds * WEIGHTING_NAMES.length }, (_, index) => {
    const weighting = WEIGHTING_NAMES[Math.floor(index / rounds)];
    const graph = randomGraph(weighting, size, index);
    const k = 2 + randomBelow(createRandom(-1 - index), size - 3);
    return { name: `${weighting}, seed ${index}, k ${k}`, graph, k, problem: toProblem(graph, k) };
  });
}
