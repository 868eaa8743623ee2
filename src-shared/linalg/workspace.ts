import { SCRATCH_BYTES, loadKernels, type Kernels, type Precision } from './kernels';
import { BYTES_PER_ENTRY, Matrix } from './matrix';
import {
  MOST_PIECES,
  SharedKernels,
  createSharedCalls,
  type Piece,
  type SharedKernel,
} from './shared-kernels';

const PAGE_BYTES = 65536;
/** Growing the memory sets off a garbage collection, so it grows by 16 MB more than it must. */
const SPARE_PAGES = 256;
const MOST_PAGES = 65536;
/** Several, so that a thread that is late or slow holds up little. */
const PIECES_A_THREAD = 3;
const ALIGNMENT = 64;
const SCRATCH_ADDRESS = 1024;

/**
 * WebAssembly memory with the kernels that work on it. Matrices are allocated as on a stack:
 * `scoped` frees all that was allocated inside it.
 */
export class Workspace {
  /** The most that any on this thread has grown to. WebAssembly memory never shrinks. */
  static largestBytes = 0;
  private static spare: Workspace | undefined;
  readonly scratch = SCRATCH_ADDRESS;
  readonly kernels: Record<Precision, Kernels>;
  buffer: ArrayBuffer;
  readonly shared: SharedKernels | undefined;
  /** Set while there are helpers that know of `shared`. */
  idleThreads: { count(): number; wake(): void } | undefined;
  private readonly memory: WebAssembly.Memory;
  private top = SCRATCH_ADDRESS + SCRATCH_BYTES;
  private highWater = 0;

  /** With `helpers`, up to so many other threads can take part in its large kernel calls. */
  constructor(readonly helpers = 0) {
    const limits = helpers > 0 ? { shared: true, maximum: MOST_PAGES } : {};
    this.memory = new WebAssembly.Memory({ initial: SPARE_PAGES, ...limits });
    this.buffer = this.memory.buffer;
    if (helpers > 0) this.shared = new SharedKernels(createSharedCalls(this.memory), this.scratch);
    this.kernels = this.shared?.kernels ?? loadKernels(this.memory);
    this.allocate(helpers * SCRATCH_BYTES);
  }

  /** Lends the thread's spare one, since a new memory can cost more than a small solve. */
  static *lend<Result>(
    task: (workspace: Workspace) => Generator<void, Result, void>,
  ): Generator<void, Result, void> {
    const workspace = Workspace.spare ?? new Workspace();
    Workspace.spare = undefined;
    try {
      return yield* workspace.scopedTask(() => task(workspace));
    } finally {
      // One that has grown is left to be freed.
      if (workspace.buffer.byteLength === SPARE_PAGES * PAGE_BYTES) Workspace.spare = workspace;
    }
  }

  /** Where the helper of this number, from 0, may keep its own things. */
  scratchOf(helper: number): number {
    return this.scratch + (helper + 1) * SCRATCH_BYTES;
  }

  /** How many pieces to cut a call into, given how many would each still be worth a thread's waking. */
  countPieces(worthwhile: number): number {
    const idle = this.idleThreads?.count() ?? 0;
    if (idle === 0 || worthwhile < 2) return 1;
    return Math.min(Math.floor(worthwhile), PIECES_A_THREAD * (idle + 1), MOST_PIECES);
  }

  /** Runs the pieces of one kernel call, which write to different places. */
  run(name: SharedKernel, precision: Precision, pieces: Piece[]): void {
    const { shared, idleThreads } = this;
    if (shared && idleThreads && pieces.length > 1) {
      return shared.run(name, precision, pieces, () => idleThreads.wake());
    }
    const kernels = this.kernels[precision] as unknown as Record<
      SharedKernel,
      (...values: Piece) => void
    >;
    for (const piece of pieces) kernels[name](...piece, this.scratch);
  }

  /** A matrix of zeros. Allocating may move the memory, so earlier `data` views go stale. */
  matrix(precision: Precision, rows: number, columns: number): Matrix {
    let strideBytes = Math.ceil((columns * BYTES_PER_ENTRY[precision]) / 32) * 32;
    // Rows a multiple of 1 KiB apart would compete for the same cache sets.
    if (strideBytes % 1024 === 0) strideBytes += 32;
    const address = this.allocate(rows * strideBytes);
    return new Matrix(this, precision, address, rows, columns, strideBytes);
  }

  scoped<Result>(body: () => Result): Result {
    const top = this.top;
    try {
      return body();
    } finally {
      this.top = top;
    }
  }

  /** The same for a computation that pauses. Nothing else may allocate while it does. */
  *scopedTask<Result>(body: () => Generator<void, Result, void>): Generator<void, Result, void> {
    const top = this.top;
    try {
      return yield* body();
    } finally {
      this.top = top;
    }
  }

  private allocate(bytes: number): number {
    const address = this.top;
    this.top += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (this.top > this.buffer.byteLength) {
      this.memory.grow(Math.ceil((this.top - this.buffer.byteLength) / PAGE_BYTES) + SPARE_PAGES);
      this.buffer = this.memory.buffer;
      Workspace.largestBytes = Math.max(Workspace.largestBytes, this.buffer.byteLength);
    }
    // New pages are zero already, and cost nothing until they are touched.
    this.kernels.single.clear(address, Math.max(Math.min(this.top, this.highWater) - address, 0));
    this.highWater = Math.max(this.highWater, this.top);
    return address;
  }
}
