import type { EdgeRecords } from './edge-records';
import type { WeightedGraph } from './network';
import { MAX_EXAMPLES, type NoticeLog } from './notices';

export type DuplicateRule = 'max' | 'sum' | 'mean' | 'first';
export type Pairs = Omit<WeightedGraph, 'nodeWeights'>;

const KEPT_WEIGHT: Record<DuplicateRule, string> = {
  max: 'the largest weight',
  sum: 'the sum of the weights',
  mean: 'the mean weight',
  first: 'the first weight',
};

/** One entry for each pair of nodes, in time linear in the records. Self-loops are pairs too. */
export function mergeRepeats(
  records: EdgeRecords,
  ids: string[],
  rule: DuplicateRule,
  notices: NoticeLog,
): Pairs {
  const order = records.orderBySource(ids.length);
  const sources = new Int32Array(records.count);
  const targets = new Int32Array(records.count);
  const weights = new Float64Array(records.count);
  // Each source's records are adjacent, so the state of its pairs can be kept by target.
  const latestPair = new Int32Array(ids.length).fill(-1);
  const timesListed = new Int32Array(ids.length);
  const totals = new Float64Array(ids.length);
  const earlierWeights = new Float64Array(ids.length);
  const reportRepeat = repeatReporter(ids, rule, notices);
  let pairCount = 0;
  let reportedRepeats = 0;

  for (let i = 0; i < order.length; i++) {
    const source = records.sources[order[i]];
    const target = records.targets[order[i]];
    const weight = records.weights[order[i]];
    const pair = latestPair[target];
    if (pair < 0 || sources[pair] !== source) {
      sources[pairCount] = source;
      targets[pairCount] = target;
      weights[pairCount] = totals[target] = earlierWeights[target] = weight;
      timesListed[target] = 1;
      latestPair[target] = pairCount++;
      continue;
    }
    // A file that lists both directions has as many repeats as edges: most are only counted.
    if (reportedRepeats < MAX_EXAMPLES || weight !== earlierWeights[target]) {
      reportRepeat(source, target, earlierWeights[target], weight);
      reportedRepeats++;
    }
    // A zero has no sign, so it must not hide a later clash of signs.
    if (earlierWeights[target] === 0) earlierWeights[target] = weight;
    totals[target] += weight;
    timesListed[target]++;
    if (rule === 'max') weights[pair] = Math.max(weights[pair], weight);
    else if (rule === 'sum') weights[pair] = totals[target];
    // Adding and dividing would turn three times 0.1 into 0.10000000000000002.
    else if (rule === 'mean' && weight !== weights[pair]) {
      weights[pair] = totals[target] / timesListed[target];
    }
  }
  notices.countMore('repeated-pairs', records.count - pairCount - reportedRepeats);
  return {
    sources: sources.subarray(0, pairCount),
    targets: targets.subarray(0, pairCount),
    weights: weights.subarray(0, pairCount),
  };
}

function repeatReporter(
  ids: string[],
  rule: DuplicateRule,
  notices: NoticeLog,
): (source: number, target: number, earlier: number, weight: number) => void {
  const outcome = `each pair has ${KEPT_WEIGHT[rule]} (see --duplicates).`;
  const repeated = 'Repeats of a pair, in either direction, were merged into one edge.';
  const weightsDiffer = `Repeats of a pair disagree in weight; ${outcome}`;
  const signsDiffer = `Repeats of a pair disagree in sign; ${outcome}`;
  return (source, target, earlier, weight) => {
    notices.add('repeated-pairs', repeated, () => `${ids[source]} – ${ids[target]}`);
    if (earlier === weight) return;
    const example = (): string => `${ids[source]} – ${ids[target]}: ${earlier} and ${weight}`;
    if (Math.sign(earlier) * Math.sign(weight) < 0) {
      notices.add('conflicting-signs', signsDiffer, example);
    } else {
      notices.add('conflicting-weights', weightsDiffer, example);
    }
  };
}
