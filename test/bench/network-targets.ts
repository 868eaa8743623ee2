import type { Measurement } from './measure-solve';

const SECONDS_TO_BEST = 10;
const BOUND_MARGIN = 0.002;
const PROVEN_CASES = 35;
const CLIQUE_SECONDS = 1;
const MEMORY_BYTES = 1e9;

/** One line for each target, naming the cases that miss it. */
export function summarizeTargets(cases: Measurement[]): string[] {
  const cliques = cases.filter(({ k, bestKnown }) => bestKnown === (k * (k - 1)) / 2);
  const proven = cases.filter(({ answer }) => answer.status === 'optimal');
  const worst = (among: Measurement[], figure: (one: Measurement) => number): number =>
    Math.max(0, ...among.map(figure));
  const slowestClique = worst(cliques, (one) => one.wallSeconds).toFixed(2);
  const mostMegabytes = worst(cases, (one) => one.peakMemoryBytes / 1e6).toFixed(0);
  return [
    tally(
      `Best known value reached within ${SECONDS_TO_BEST} s`,
      cases,
      (one) => one.secondsToBest <= SECONDS_TO_BEST,
    ),
    tally(
      `Bound no worse than the known bound + ${100 * BOUND_MARGIN}%`,
      cases,
      (one) => one.answer.upperBound <= one.knownBound * (1 + BOUND_MARGIN),
    ),
    `Proven optimal (target: ${PROVEN_CASES} in the whole suite): ${proven.length} of ${cases.length}`,
    tally(
      `Cliques in under ${CLIQUE_SECONDS} s, reading included (slowest: ${slowestClique} s)`,
      cliques,
      (one) => one.answer.status === 'optimal' && one.wallSeconds < CLIQUE_SECONDS,
    ),
    tally(
      `Peak memory under ${MEMORY_BYTES / 1e9} GB (most: ${mostMegabytes} MB)`,
      cases,
      (one) => one.peakMemoryBytes < MEMORY_BYTES,
    ),
  ];
}

function tally(target: string, cases: Measurement[], meets: (one: Measurement) => boolean): string {
  const misses = cases.filter((one) => !meets(one)).map(({ file, k }) => `${file} k=${k}`);
  const count = `${target}: ${cases.length - misses.length} of ${cases.length}`;
  return misses.length > 0 ? `${count}; missed by ${misses.join(', ')}` : count;
}
