import type { Kernels, Precision } from './kernels';
import type { Workspace } from './workspace';

export type RealArray = Float32Array | Float64Array;

export const BYTES_PER_ENTRY: Record<Precision, number> = { single: 4, double: 8 };

/**
 * A row-major matrix inside a workspace, or a block of one. Rows are padded with zeros to whole
 * vectors, and kernels that work on whole rows rely on that.
 */
export class Matrix {
  /** Entry (i, j) is `data[i * stride + j]`. */
  readonly stride: number;
  private view: RealArray | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly precision: Precision,
    readonly address: number,
    readonly rows: number,
    readonly columns: number,
    readonly strideBytes: number,
  ) {
    this.stride = strideBytes / BYTES_PER_ENTRY[precision];
  }

  get kernels(): Kernels {
    return this.workspace.kernels[this.precision];
  }

  /** Valid until the workspace next allocates. */
  get data(): RealArray {
    // A view on memory that has moved has no length.
    if (!this.view?.length) {
      const length = Math.max(0, (this.rows - 1) * this.stride + this.columns);
      const ArrayType = this.precision === 'single' ? Float32Array : Float64Array;
      this.view = new ArrayType(this.workspace.buffer, this.address, length);
    }
    return this.view;
  }

  /** The entries of one row, valid as long as `data`. */
  row(index: number): RealArray {
    return this.data.subarray(index * this.stride, index * this.stride + this.columns);
  }

  block(firstRow: number, firstColumn: number, rows: number, columns: number): Matrix {
    const offset = firstRow * this.strideBytes + firstColumn * BYTES_PER_ENTRY[this.precision];
    const { workspace, precision, address, strideBytes } = this;
    return new Matrix(workspace, precision, address + offset, rows, columns, strideBytes);
  }

  rowBlock(first: number, count: number): Matrix {
    return this.block(first, 0, count, this.columns);
  }
}
