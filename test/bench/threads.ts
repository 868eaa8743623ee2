import type { ClusterOptions } from './kcluster';
import { readClusterSuite } from './kcluster-suite';
import { printTableHeader, printTableRow, showSeconds } from './markdown';
import { checkBound, isProven, measureSolve, type Measurement } from './measure-solve';
import { readNetworkSuite } from './network-suite';
import { isListed, runCases, selectCases, tally, type Case } from './suite';

interface Comparison extends Case {
  one: Measurement;
  two: Measurement;
}

const DEFAULT_SIZES = '120';
const LEAST_SECONDS = 5;
const SPEED_UP = 1.7;

const COLUMNS: Record<string, (pair: Comparison) => string | number> = {
  Case: ({ file }) => file,
  k: ({ k }) => k,
  'Proof on one (s)': ({ one }) => showSeconds(one.secondsToProof),
  'Proof on two (s)': ({ two }) => showSeconds(two.secondsToProof),
  'Subproblems on one': ({ one }) => one.subproblems,
  'Subproblems on two': ({ two }) => two.subproblems,
  'Times as fast': (pair) => (areProven(pair) ? speedUp([pair]).toFixed(2) : ''),
};

export async function benchmarkThreads(options: ClusterOptions): Promise<void> {
  const sizes = options.sizes ?? (options.file ? undefined : DEFAULT_SIZES);
  const suite = readClusterSuite(options.data);
  if (suite.length === 0) return;
  const clusters = suite.filter(({ n }) => isListed(sizes, n));
  const networks = sizes ? [] : readNetworkSuite(options.data);
  const cases = selectCases<Case>([...clusters, ...networks], options);

  printTableHeader(Object.keys(COLUMNS));
  const compare = async (next: Case): Promise<Comparison> => {
    const one = await measureSolve(next, { ...options, threads: 1 });
    const two = await measureSolve(next, { ...options, threads: 2 });
    const pair = { ...next, one, two };
    printTableRow(Object.values(COLUMNS).map((cell) => cell(pair)));
    [one, two].forEach(checkBound);
    return pair;
  };
  await runCases(cases, 1, compare, summarize);
}

function areProven({ one, two }: Comparison): boolean {
  return isProven(one) && isProven(two);
}

function speedUp(pairs: Comparison[]): number {
  const total = (run: 'one' | 'two'): number =>
    pairs.reduce((sum, pair) => sum + pair[run].answer.seconds, 0);
  return total('one') / total('two');
}

function summarize(pairs: Comparison[]): string[] {
  const proven = tally('Proven by both runs', pairs, areProven);
  const long = pairs.filter((pair) => areProven(pair) && pair.one.answer.seconds > LEAST_SECONDS);
  if (long.length === 0) return [proven, `None of those took one thread over ${LEAST_SECONDS} s.`];
  return [
    proven,
    `On solves over ${LEAST_SECONDS} s, two threads are ${speedUp(long).toFixed(2)} times as fast in total (target: ${SPEED_UP})`,
    tally(`At least ${SPEED_UP} times as fast`, long, (pair) => speedUp([pair]) >= SPEED_UP),
  ];
}
