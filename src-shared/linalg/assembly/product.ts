import { LANES, SIZE, add, get, mul, rowAt, set, splat } from './simd';
import { transpose } from './transpose';

// A tile of C, four rows by two vectors, stays in registers while A and B stream past it.
const TILE_ROWS = 4;
const TILE_COLUMNS: i32 = 2 * LANES;
const TILE_ROW_BYTES: usize = 32;

// Four rows of A at this depth stay in the first cache, and a packed block of B in the second.
const MAX_DEPTH: i32 = 256 * LANES;
const PACKED_B_BYTES: usize = 384 * 1024;
const PACKED_A_STRIDE: usize = <usize>MAX_DEPTH * SIZE + 64;

function accumulate(target: usize, alpha: v128, sum: v128, keep: bool): void {
  const scaled = mul(alpha, sum);
  v128.store(target, keep ? add(v128.load(target), scaled) : scaled);
}

/** With fewer than four rows, the spare ones repeat the last, and the caller discards them. */
function multiplyTile(
  rows: i32,
  depth: i32,
  alpha: real,
  a: usize,
  aStride: usize,
  panel: usize,
  keep: bool,
  c: usize,
  cStride: usize,
): void {
  let c00 = splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  let a1 = rowAt(a, aStride, min(1, rows - 1));
  let a2 = rowAt(a, aStride, min(2, rows - 1));
  let a3 = rowAt(a, aStride, min(3, rows - 1));
  const end = panel + <usize>depth * TILE_ROW_BYTES;
  do {
    const b0 = v128.load(panel);
    const b1 = v128.load(panel, 16);
    let entry = v128.load_splat<real>(a);
    c00 = add(c00, mul(entry, b0));
    c01 = add(c01, mul(entry, b1));
    entry = v128.load_splat<real>(a1);
    c10 = add(c10, mul(entry, b0));
    c11 = add(c11, mul(entry, b1));
    entry = v128.load_splat<real>(a2);
    c20 = add(c20, mul(entry, b0));
    c21 = add(c21, mul(entry, b1));
    entry = v128.load_splat<real>(a3);
    c30 = add(c30, mul(entry, b0));
    c31 = add(c31, mul(entry, b1));
    a += SIZE;
    a1 += SIZE;
    a2 += SIZE;
    a3 += SIZE;
    panel += TILE_ROW_BYTES;
  } while (panel != end);
  const scale = splat(alpha);
  inline.always(accumulate(c, scale, c00, keep));
  inline.always(accumulate(c + 16, scale, c01, keep));
  c += cStride;
  inline.always(accumulate(c, scale, c10, keep));
  inline.always(accumulate(c + 16, scale, c11, keep));
  c += cStride;
  inline.always(accumulate(c, scale, c20, keep));
  inline.always(accumulate(c + 16, scale, c21, keep));
  c += cStride;
  inline.always(accumulate(c, scale, c30, keep));
  inline.always(accumulate(c + 16, scale, c31, keep));
}

/** Copies a block of B into panels of TILE_COLUMNS columns, the last one padded with zeros. */
function packB(
  depth: i32,
  columns: i32,
  b: usize,
  stride: usize,
  isTransposed: bool,
  panel: usize,
): void {
  const panelBytes = <usize>depth * TILE_ROW_BYTES;
  for (let j = 0; j < columns; j += TILE_COLUMNS, panel += panelBytes) {
    const width = min(TILE_COLUMNS, columns - j);
    if (width < TILE_COLUMNS) memory.fill(panel, 0, panelBytes);
    if (isTransposed) {
      transpose(width, depth, rowAt(b, stride, j), stride, panel, TILE_ROW_BYTES);
      continue;
    }
    let from = b + <usize>j * SIZE;
    for (let to = panel; to < panel + panelBytes; to += TILE_ROW_BYTES, from += stride) {
      if (width == TILE_COLUMNS) {
        v128.store(to, v128.load(from));
        v128.store(to, v128.load(from, 16), 16);
      } else {
        for (let t = 0; t < width; t++) set(to, t, get(from, t));
      }
    }
  }
}

/** Up to four rows of C, from the same rows of A and a packed block of B. */
function multiplyStrip(
  rows: i32,
  columns: i32,
  depth: i32,
  alpha: real,
  a: usize,
  aStride: usize,
  panel: usize,
  keep: bool,
  c: usize,
  cStride: usize,
  edgeTile: usize,
): void {
  for (let j = 0; j < columns; j += TILE_COLUMNS) {
    const width = min(TILE_COLUMNS, columns - j);
    if (rows == TILE_ROWS && width == TILE_COLUMNS) {
      multiplyTile(rows, depth, alpha, a, aStride, panel, keep, c, cStride);
    } else {
      multiplyTile(rows, depth, alpha, a, aStride, panel, false, edgeTile, TILE_ROW_BYTES);
      for (let i = 0; i < rows; i++) {
        const from = rowAt(edgeTile, TILE_ROW_BYTES, i);
        const to = rowAt(c, cStride, i);
        for (let t = 0; t < width; t++) set(to, t, get(from, t) + (keep ? get(to, t) : 0));
      }
    }
    panel += <usize>depth * TILE_ROW_BYTES;
    c += TILE_ROW_BYTES;
  }
}

export function multiply(
  rows: i32,
  columns: i32,
  depth: i32,
  alpha: real,
  a: usize,
  aStride: usize,
  transposeA: bool,
  b: usize,
  bStride: usize,
  transposeB: bool,
  keep: bool,
  lowerOnly: bool,
  c: usize,
  cStride: usize,
  scratch: usize,
): void {
  const packedA = scratch + PACKED_B_BYTES;
  const edgeTile = rowAt(packedA, PACKED_A_STRIDE, TILE_ROWS);
  for (let p = 0; p < depth; p += MAX_DEPTH) {
    const blockDepth = min(MAX_DEPTH, depth - p);
    const blockColumns = <i32>(PACKED_B_BYTES / TILE_ROW_BYTES / blockDepth) * TILE_COLUMNS;
    for (let j = 0; j < columns; j += blockColumns) {
      const width = min(blockColumns, columns - j);
      const block = transposeB
        ? rowAt(b, bStride, j) + <usize>p * SIZE
        : rowAt(b, bStride, p) + <usize>j * SIZE;
      packB(blockDepth, width, block, bStride, transposeB, scratch);
      for (let i = lowerOnly ? j : 0; i < rows; i += TILE_ROWS) {
        const height = min(TILE_ROWS, rows - i);
        if (transposeA) {
          const strip = rowAt(a, aStride, p) + <usize>i * SIZE;
          transpose(blockDepth, height, strip, aStride, packedA, PACKED_A_STRIDE);
        }
        const throughDiagonal = ((i - j) & ~(TILE_COLUMNS - 1)) + TILE_COLUMNS;
        multiplyStrip(
          height,
          lowerOnly ? min(width, throughDiagonal) : width,
          blockDepth,
          alpha,
          transposeA ? packedA : rowAt(a, aStride, i) + <usize>p * SIZE,
          transposeA ? PACKED_A_STRIDE : aStride,
          scratch,
          keep || p > 0,
          rowAt(c, cStride, i) + <usize>j * SIZE,
          cStride,
          edgeTile,
        );
      }
    }
  }
}
