import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../src-shared/linalg/vectors';
import { toProblem, valueOf, type Problem } from '../../src-shared/problem';
import { createRandom, randomBelow, type Random } from '../../src-shared/random';
import { GoodSets } from '../../src-shared/search/heuristics/good-sets';
import { peel } from '../../src-shared/search/heuristics/peel';

type Edge = [source: number, target: number, weight: number];
type Weigher = (random: Random) => number;

const WEIGHERS: Weigher[] = [
  () => 1,
  (random) => randomBelow(random, 11) - 5,
  (random) => -1 - random(),
  (random) => 1e-9 * (random() - 0.3),
  (random) => 1e9 * (random() - 0.3),
];
const never = (): boolean => false;

function problemOf(nodeWeights: Float64Array, edges: Edge[], k: number): Problem {
  const distinct = [...new Map(edges.map((edge) => [`${edge[0]} ${edge[1]}`, edge])).values()];
  const sources = Int32Array.from(distinct, (edge) => edge[0]);
  const targets = Int32Array.from(distinct, (edge) => edge[1]);
  const weights = Float64Array.from(distinct, (edge) => edge[2]);
  return toProblem({ nodeWeights, sources, targets, weights }, k);
}

/** Joins each pair of the nodes `from` up to `to` with the given chance. */
function block(
  from: number,
  to: number,
  chance: number,
  random: Random,
  weigh = WEIGHERS[0],
): Edge[] {
  const edges: Edge[] = [];
  for (let a = from; a < to; a++) {
    for (let b = a + 1; b < to; b++) if (random() < chance) edges.push([a, b, weigh(random)]);
  }
  return edges;
}

function problems(min: number, max: number, chances: number[]): fc.Arbitrary<Problem> {
  return fc
    .record({
      size: fc.integer({ min, max }),
      chance: fc.constantFrom(...chances),
      weigh: fc.constantFrom(...WEIGHERS),
      hasNodeWeights: fc.boolean(),
      seed: fc.nat(),
    })
    .map(({ size, chance, weigh, hasNodeWeights, seed }) => {
      const random = createRandom(seed);
      const nodeWeights = Float64Array.from(range(size), () =>
        hasNodeWeights ? weigh(random) : 0,
      );
      const edges = block(0, size, chance, random, weigh);
      const problem = problemOf(nodeWeights, edges, 1 + randomBelow(random, size));
      return { ...problem, constant: 7 * weigh(random) };
    });
}

const smallProblems = problems(1, 12, [0, 0.2, 0.5, 1]);
const largerProblems = problems(150, 400, [0, 0.004, 0.05]);

function optimalSet(problem: Problem): Int32Array {
  const nodes = range(problem.size);
  return Array.from(range(2 ** problem.size), (bits) => nodes.filter((node) => (bits >> node) & 1))
    .filter((set) => set.length === problem.k)
    .reduce((best, set) => (valueOf(problem, set) > valueOf(problem, best) ? set : best));
}

function expectValid(problem: Problem, { members, value }: GoodSets): void {
  expect(members).toHaveLength(problem.k);
  expect(new Set(members).size).toBe(problem.k);
  expect(members.every((node) => node >= 0 && node < problem.size)).toBe(true);
  expect(value).toBe(valueOf(problem, members));
}

/** A bipartite core that draws the peeling, and holds no dense small set. */
function decoy(from: number, side: number): Edge[] {
  return Array.from(range(side * side), (i): Edge => [
    from + (i % side),
    from + side + Math.floor(i / side),
    1,
  ]);
}

function cliqueBesideDecoy(): Problem {
  const random = createRandom(1);
  const edges = [...block(0, 1000, 0.004, random), ...decoy(0, 30), ...block(500, 512, 1, random)];
  return problemOf(new Float64Array(1000), edges, 12);
}

describe('peel', () => {
  it('always removes a node that adds least to those that remain', () => {
    const property = fc.property(smallProblems, (problem) => {
      const order = peel(problem);
      expect(order.slice().sort()).toEqual(range(problem.size));
      const tolerance =
        1e-12 *
        Math.max(
          0,
          ...[...problem.weights, ...problem.nodeWeights, problem.constant].map(Math.abs),
        );
      order.forEach((removed, i) => {
        const left = (node: number): number =>
          valueOf(
            problem,
            order.subarray(i).filter((other) => other !== node),
          );
        for (const node of order.subarray(i))
          expect(left(removed)).toBeGreaterThanOrEqual(left(node) - tolerance);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('GoodSets', () => {
  it('finds the optimum of a small problem', () => {
    const property = fc.property(smallProblems, fc.nat(), (problem, seed) => {
      const optimum = valueOf(problem, optimalSet(problem));
      const target = optimum - 1e-12 * Math.abs(optimum);
      const sets = new GoodSets(problem, seed);
      expectValid(problem, sets);
      sets.explore(2e6, target, never);
      expectValid(problem, sets);
      expect(sets.value).toBeGreaterThanOrEqual(target);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it('stays valid and never gets worse while exploring and polishing alternate', () => {
    const property = fc.property(
      fc.oneof(smallProblems, largerProblems),
      fc.nat(),
      (problem, seed) => {
        const random = createRandom(seed);
        const sets = new GoodSets(problem, seed);
        for (const share of [0, 0.1, 0.5, 1]) {
          const before = sets.value;
          sets.explore(2e5, Infinity, never);
          sets.polish(
            range(problem.size).filter(() => random() < share),
            1e4,
          );
          expectValid(problem, sets);
          expect(sets.value).toBeGreaterThanOrEqual(before);
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 80 });
  });

  it('keeps an offered set only if it is better, and copies it', () => {
    const property = fc.property(smallProblems, (problem) => {
      const best = optimalSet(problem);
      const optimum = valueOf(problem, best);
      const sets = new GoodSets(problem, 0);
      sets.offer(best);
      best.fill(0);
      sets.offer(range(problem.k));
      expectValid(problem, sets);
      expect(sets.value).toBe(optimum);
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it('ends in the same set after many small calls as after one large call', () => {
    const property = fc.property(largerProblems, fc.nat(), (problem, seed) => {
      const [once, often] = [new GoodSets(problem, seed), new GoodSets(problem, seed)];
      once.explore(1e6, Infinity, never);
      for (let call = 0; call < 200; call++) often.explore(5e3, Infinity, never);
      expect(often.members).toEqual(once.members);
    });
    fc.assert(property, { seed: 5, numRuns: 20 });
  });

  it.each([1, 2, 3])('finds a clique far from the densest core (seed %i)', (seed) => {
    const sets = new GoodSets(cliqueBesideDecoy(), seed);
    expect(sets.value).toBeLessThan(66);
    sets.explore(2e8, 66, never);
    expect(sets.members).toEqual(range(12).map((i) => 500 + i));
  });

  it.each([1, 2, 3])('unites separate communities (seed %i)', (seed) => {
    const random = createRandom(seed);
    const cliques = [300, 400, 500].flatMap((from) => block(from, from + 10, 1, random));
    const core = block(0, 200, 0.25, random, () => 0.3);
    const sets = new GoodSets(problemOf(new Float64Array(600), [...core, ...cliques], 30), seed);
    expect(sets.value).toBeLessThan(135);
    sets.explore(2e8, 135, never);
    expect(sets.value).toBe(135);
  });

  it.each([
    ['too few nodes', [500, 501, 502]],
    ['too many nodes', range(60).map((i) => 480 + i)],
  ])('polishes a start of %s into the clique', (_, start) => {
    const sets = new GoodSets(cliqueBesideDecoy(), 1);
    sets.polish(start, 1e4);
    expect(sets.value).toBe(66);
  });

  it('stops an endless search when told to, and can go on', () => {
    const sets = new GoodSets(cliqueBesideDecoy(), 1);
    let polls = 0;
    sets.explore(Infinity, Infinity, () => ++polls === 2);
    expect(polls).toBe(2);
    sets.explore(2e8, 66, never);
    expect(sets.value).toBe(66);
  });
});
