import { checkLimit, MAX_EDGE_RECORDS } from './limits';

const INITIAL_CAPACITY = 4096;
/** Memory that is never written costs nothing, and each copy does: so grow fast up to here. */
const MODEST_CAPACITY = 1 << 20;

/** Edges as a file lists them, repeats included, each with its lower node first. */
export class EdgeRecords {
  count = 0;
  sources = new Int32Array(INITIAL_CAPACITY);
  targets = new Int32Array(INITIAL_CAPACITY);
  weights = new Float64Array(INITIAL_CAPACITY);

  add(a: number, b: number, weight: number): void {
    if (this.count === this.weights.length) this.grow();
    const record = this.count++;
    this.sources[record] = a < b ? a : b;
    this.targets[record] = a < b ? b : a;
    this.weights[record] = weight;
  }

  /** The records' numbers sorted by source, and within a source in the order of the file. */
  orderBySource(nodeCount: number): Int32Array {
    const { count, sources } = this;
    const next = new Int32Array(nodeCount + 1);
    for (let record = 0; record < count; record++) next[sources[record] + 1]++;
    for (let node = 0; node < nodeCount; node++) next[node + 1] += next[node];
    const order = new Int32Array(count);
    for (let record = 0; record < count; record++) order[next[sources[record]]++] = record;
    return order;
  }

  private grow(): void {
    checkLimit(this.count + 1, MAX_EDGE_RECORDS, 'edges');
    const factor = this.count < MODEST_CAPACITY ? 16 : 2;
    const capacity = Math.min(factor * this.count, MAX_EDGE_RECORDS);
    this.sources = copyInto(new Int32Array(capacity), this.sources);
    this.targets = copyInto(new Int32Array(capacity), this.targets);
    this.weights = copyInto(new Float64Array(capacity), this.weights);
  }
}

function copyInto<Values extends Int32Array | Float64Array>(larger: Values, old: Values): Values {
  larger.set(old);
  return larger;
}
