// A cut on s = Σ sign · y is violated by (f(1 − f) − variance of s) / 2, where f is the fraction of
// the mean of s. So a violated one has signs that nearly cancel the covariance Y − yyᵀ.
import type { Matrix } from '../linalg/matrix';
import { createCut, keyOf, type Cut } from './cuts';
import { mostFractional, type Separation } from './triangles';
import { nodeShares } from './y-variables';

const SIZE = 5;
const SWAPS = 3;

/** A signed sum of a few nodes, which grows and shrinks one node at a time. */
class SignedSum {
  readonly nodes: number[] = [];
  readonly signs: number[] = [];
  mean = 0;
  private variance = 0;
  /** The covariance of the sum with each node. */
  private readonly pulls: Float64Array;

  constructor(
    private readonly shares: Float64Array,
    private readonly covariance: Float64Array,
  ) {
    this.pulls = new Float64Array(shares.length);
  }

  get violation(): number {
    const fraction = this.mean - Math.floor(this.mean);
    return (fraction * (1 - fraction) - this.variance) / 2;
  }

  clear(): void {
    this.nodes.length = this.signs.length = this.mean = this.variance = 0;
    this.pulls.fill(0);
  }

  add(node: number, sign: number): void {
    this.nodes.push(node);
    this.signs.push(sign);
    this.shift(node, sign);
  }

  removeOldest(): void {
    this.shift(this.nodes.shift()!, -this.signs.shift()!);
  }

  addBest(): void {
    const { shares, covariance, pulls, mean, nodes } = this;
    const size = shares.length;
    let best = -Infinity;
    let bestNode = 0;
    let bestSign = 1;
    for (let node = 0; node < size; node++) {
      // The sign that lowers the variance is nearly always the better one.
      const sign = 1 - 2 * Number(pulls[node] > 0);
      const total = mean + sign * shares[node];
      const fraction = total - Math.floor(total);
      const score =
        fraction * (1 - fraction) + 2 * Math.abs(pulls[node]) - covariance[node * (size + 1)];
      if (score > best && !nodes.includes(node)) {
        best = score;
        bestNode = node;
        bestSign = sign;
      }
    }
    this.add(bestNode, bestSign);
  }

  private shift(node: number, sign: number): void {
    const { shares, covariance, pulls } = this;
    const row = node * shares.length;
    this.mean += sign * shares[node];
    this.variance += 2 * sign * pulls[node] + covariance[row + node];
    for (let other = 0; other < pulls.length; other++)
      pulls[other] += sign * covariance[row + other];
  }
}

/** Violated cuts on four and five nodes, found by local search from cuts that are tight. */
export function separatePentagons(y: Matrix, seeds: readonly Cut[], separation: Separation): Cut[] {
  const allShares = nodeShares(y);
  const nodes = mostFractional(allShares, separation);
  if (nodes.length <= SIZE) return [];
  const places = new Int32Array(allShares.length).fill(-1);
  nodes.forEach((node, place) => (places[node] = place));
  const shares = Float64Array.from(nodes, (node) => allShares[node]);
  const sum = new SignedSum(shares, covarianceOf(y, nodes, shares));
  const found = new Map<number, Cut>();

  const keepIfViolated = (): void => {
    if (sum.violation <= separation.threshold) return;
    const order = [...sum.nodes.keys()].sort((a, b) => sum.nodes[a] - sum.nodes[b]);
    const cut = createCut(
      order.map((i) => nodes[sum.nodes[i]]),
      order.map((i) => sum.signs[i]),
      Math.floor(sum.mean),
    );
    found.set(keyOf(cut), cut);
  };

  for (const seed of seeds) {
    if (found.size >= separation.count) break;
    if (seed.nodes.some((node) => places[node] < 0)) continue;
    sum.clear();
    seed.nodes.forEach((node, i) => sum.add(places[node], seed.signs[i]));
    while (sum.nodes.length < SIZE) {
      sum.addBest();
      if (sum.nodes.length === SIZE - 1) keepIfViolated();
    }
    for (let swap = 0; swap < SWAPS; swap++) {
      sum.removeOldest();
      sum.addBest();
    }
    keepIfViolated();
  }
  return [...found.values()];
}

function covarianceOf(
  { data, stride }: Matrix,
  nodes: Int32Array,
  shares: Float64Array,
): Float64Array {
  const size = nodes.length;
  const covariance = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    const row = (nodes[a] + 1) * stride + 1;
    for (let b = 0; b <= a; b++) {
      covariance[a * size + b] = covariance[b * size + a] =
        data[row + nodes[b]] - shares[a] * shares[b];
    }
  }
  return covariance;
}
