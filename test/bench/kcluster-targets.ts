import type { ClusterCase, PeerRun } from './kcluster-suite';
import { isProven, type Measurement } from './measure-solve';
import { tally } from './suite';

export interface ClusterMeasurement extends ClusterCase, Measurement {
  peer: PeerRun;
  threads: number;
  timeLimit: number;
}

interface Group {
  sizes: number[];
  summarize: (cases: ClusterMeasurement[]) => string[];
}

const GROUPS: Group[] = [
  { sizes: [80], summarize: compareWithPeer },
  { sizes: [100], summarize: compareWithPeer },
  { sizes: [80, 100], summarize: compareWithPeer },
  {
    sizes: [120],
    summarize: (cases) => [
      tally(
        'Proven within 60 s (target: all, on two threads)',
        cases,
        (one) => one.secondsToProof <= 60,
      ),
    ],
  },
  {
    sizes: [140, 160],
    summarize: (cases) => [
      tally(
        'Published optimum found within 10 s (target: all)',
        cases,
        (one) => one.secondsToBest <= 10,
      ),
      `Proven within 120 s: ${cases.filter((one) => one.secondsToProof <= 120).length} of ${cases.length}`,
    ],
  },
];

/** The threads and the time that the targets allow a problem of `n` nodes. */
export function targetSettings(n: number): { threads: number; timeLimit: number } {
  return { threads: n <= 100 ? 1 : 2, timeLimit: n <= 120 ? 60 : 120 };
}

export function summarizeClusterTargets(all: ClusterMeasurement[]): string[] {
  const lines = new Set([`Proven: ${all.filter(isProven).length} of ${all.length}`]);
  for (const { sizes, summarize } of GROUPS) {
    const cases = all.filter(({ n }) => sizes.includes(n));
    if (cases.length === 0) continue;
    const [{ threads, timeLimit }] = cases;
    const measured = sizes.filter((size) => cases.some(({ n }) => n === size)).join(' and ');
    const heading = `n = ${measured} (threads: ${threads}, limit: ${timeLimit} s)`;
    for (const line of summarize(cases)) lines.add(`${heading}. ${line}`);
  }
  return [...lines];
}

function compareWithPeer(cases: ClusterMeasurement[]): string[] {
  const total = (seconds: (one: ClusterMeasurement) => number): number =>
    cases.reduce((sum, one) => sum + seconds(one), 0);
  const [ours, theirs] = [total((one) => one.answer.seconds), total((one) => one.peer.seconds)];
  const wall = total((one) => one.wallSeconds);
  const ratio = cases.every(isProven)
    ? `${(theirs / ours).toFixed(2)} times as fast`
    : 'no ratio, since not all are proven';
  const least = cases.some(({ peer }) => peer.wasStopped) ? 'over ' : '';
  return [
    `In total ${ours.toFixed(2)} s (${wall.toFixed(2)} s with start-up) against ${least}${theirs.toFixed(2)} s: ${ratio} (target: 10, on one thread)`,
    tally(
      'No slower than BiqCrunch (target: all)',
      cases,
      (one) => one.secondsToProof <= one.peer.seconds,
    ),
  ];
}
