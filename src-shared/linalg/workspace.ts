import { SCRATCH_BYTES, loadKernels, type Kernels, type Precision } from './kernels';
import { BYTES_PER_ENTRY, Matrix } from './matrix';

const PAGE_BYTES = 65536;
const ALIGNMENT = 64;
const SCRATCH_ADDRESS = 1024;

/**
 * WebAssembly memory with the kernels that work on it. Matrices are allocated as on a stack:
 * `scoped` frees all that was allocated inside it.
 */
export class Workspace {
  readonly scratch = SCRATCH_ADDRESS;
  readonly kernels: Record<Precision, Kernels>;
  buffer: ArrayBuffer;
  private readonly memory: WebAssembly.Memory;
  private top = SCRATCH_ADDRESS + SCRATCH_BYTES;

  constructor() {
    this.memory = new WebAssembly.Memory({ initial: Math.ceil(this.top / PAGE_BYTES) });
    this.buffer = this.memory.buffer;
    this.kernels = {
      single: loadKernels('single', this.memory),
      double: loadKernels('double', this.memory),
    };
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

  private allocate(bytes: number): number {
    const address = this.top;
    const oldSize = this.buffer.byteLength;
    this.top += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (this.top > oldSize) {
      this.memory.grow(Math.ceil((this.top - oldSize) / PAGE_BYTES));
      this.buffer = this.memory.buffer;
    }
    // New pages are zero already, and cost nothing until they are touched.
    new Uint8Array(this.buffer, address, Math.min(bytes, oldSize - address)).fill(0);
    return address;
  }
}
