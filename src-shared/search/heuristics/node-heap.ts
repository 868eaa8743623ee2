/** A binary heap of nodes, the largest key on top, whose keys can change. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly keys: Float64Array;
  private readonly places: Int32Array;

  constructor(capacity: number) {
    this.nodes = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
    this.places = new Int32Array(capacity).fill(-1);
  }

  get topKey(): number {
    return this.size > 0 ? this.keys[0] : -Infinity;
  }

  has(node: number): boolean {
    return this.places[node] >= 0;
  }

  push(node: number, key: number): void {
    this.siftUp(this.size++, node, key);
  }

  pop(): number {
    const top = this.nodes[0];
    const last = --this.size;
    if (last > 0) this.siftDown(0, this.nodes[last], this.keys[last]);
    this.places[top] = -1;
    return top;
  }

  addToKey(node: number, change: number): void {
    const place = this.places[node];
    if (change > 0) this.siftUp(place, node, this.keys[place] + change);
    else this.siftDown(place, node, this.keys[place] + change);
  }

  clear(): void {
    for (let place = 0; place < this.size; place++) this.places[this.nodes[place]] = -1;
    this.size = 0;
  }

  private siftUp(place: number, node: number, key: number): void {
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.keys[parent] >= key) break;
      this.put(place, this.nodes[parent], this.keys[parent]);
      place = parent;
    }
    this.put(place, node, key);
  }

  private siftDown(place: number, node: number, key: number): void {
    const { keys, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) child++;
      if (keys[child] <= key) break;
      this.put(place, this.nodes[child], keys[child]);
      place = child;
    }
    this.put(place, node, key);
  }

  private put(place: number, node: number, key: number): void {
    this.nodes[place] = node;
    this.keys[place] = key;
    this.places[node] = place;
  }
}
