import { dot, dotRows, scale, subtractMultiple, subtractRows } from './rows';
import { EPSILON, SIZE, add, get, mul, padded, rowAt, set, splat, sub } from './simd';

// The tridiagonal matrix is held in double precision in both builds: its arithmetic is scalar.
function getDouble(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

function setDouble(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

/** Scales the matrix to a largest entry of 1, so that no square overflows, and returns the old. */
function normalize(order: i32, matrix: usize, stride: usize): f64 {
  let largest: real = 0;
  for (let i = 0; i < order; i++) {
    const row = rowAt(matrix, stride, i);
    for (let j = 0; j <= i; j++) {
      if (abs(get(row, j)) > largest) largest = abs(get(row, j));
    }
  }
  if (!isFinite(<real>1 / largest)) return 1;
  for (let i = 0; i < order; i++) scale(order, 1 / largest, rowAt(matrix, stride, i));
  return largest;
}

/** The leading block of the matrix += u qᵀ + q uᵀ. */
function addSymmetricPair(order: i32, matrix: usize, stride: usize, u: usize, q: usize): void {
  for (let j = 0; j < order; j++) {
    const row = rowAt(matrix, stride, j);
    const uj = splat(get(u, j));
    const qj = splat(get(q, j));
    for (let t: usize = 0; t < <usize>order * SIZE; t += 16) {
      const change = add(mul(uj, v128.load(q + t)), mul(qj, v128.load(u + t)));
      v128.store(row + t, add(v128.load(row + t), change));
    }
  }
}

/** Householder's reduction. Row i is left holding u, where its reflection is I − u uᵀ. */
function tridiagonalize(
  order: i32,
  matrix: usize,
  stride: usize,
  diagonal: usize,
  subdiagonal: usize,
  q: usize,
): void {
  for (let i = order - 1; i >= 0; i--) {
    const u = rowAt(matrix, stride, i);
    setDouble(diagonal, i, get(u, i));
    if (i == 0) break;
    const length = padded(i);
    for (let t = i; t < length; t++) set(u, t, 0);
    const last: f64 = get(u, i - 1);
    const norm = sqrt<f64>(dot(length, u, u));
    if (norm < EPSILON * EPSILON) {
      setDouble(subdiagonal, i - 1, 0);
      scale(length, 0, u);
      continue;
    }
    const image = -copysign(norm, last);
    setDouble(subdiagonal, i - 1, image);
    set(u, i - 1, <real>(last - image));
    scale(length, <real>(1 / sqrt(norm * (norm + abs(last)))), u);
    for (let t: usize = 0; t < <usize>length * SIZE; t += 16) v128.store(q + t, splat(0));
    subtractRows(i, length, matrix, stride, u, q);
    subtractMultiple(length, dot(length, u, q) / 2, u, q);
    addSymmetricPair(i, matrix, stride, u, q);
  }
}

function multiplyReflections(
  order: i32,
  reflections: usize,
  vectors: usize,
  stride: usize,
  work: usize,
): void {
  memory.fill(vectors, 0, <usize>order * stride);
  for (let i = 0; i < order; i++) {
    const u = rowAt(reflections, stride, i);
    dotRows(i, padded(i), vectors, stride, u, work);
    for (let j = 0; j < i; j++) {
      inline.always(subtractMultiple(i, get(work, j), u, rowAt(vectors, stride, j)));
    }
    set(rowAt(vectors, stride, i), i, 1);
  }
}

function rotateRows(length: i32, upper: usize, lower: usize, cosine: f64, sine: f64): void {
  const c = splat(<real>cosine);
  const s = splat(<real>sine);
  for (let t: usize = 0; t < <usize>length * SIZE; t += 16) {
    const x = v128.load(upper + t);
    const y = v128.load(lower + t);
    v128.store(lower + t, add(mul(s, x), mul(c, y)));
    v128.store(upper + t, sub(mul(c, x), mul(s, y)));
  }
}

/** One implicit QL step with Wilkinson's shift on the unreduced block from `top` to `bottom`. */
function chaseBulge(
  top: i32,
  bottom: i32,
  order: i32,
  d: usize,
  e: usize,
  vectors: usize,
  stride: usize,
): void {
  const slope = (getDouble(d, top + 1) - getDouble(d, top)) / (2 * getDouble(e, top));
  const root = slope + copysign(sqrt(slope * slope + 1), slope);
  let pivot = getDouble(d, bottom) - getDouble(d, top) + getDouble(e, top) / root;
  let sine = 1.0;
  let cosine = 1.0;
  let carried = 0.0;
  for (let i = bottom - 1; i >= top; i--) {
    const bulge = sine * getDouble(e, i);
    const coupling = cosine * getDouble(e, i);
    const radius = sqrt(bulge * bulge + pivot * pivot);
    const below = getDouble(d, i + 1) - carried;
    setDouble(e, i + 1, i + 1 == bottom ? 0 : radius);
    if (radius == 0) {
      setDouble(d, i + 1, below);
      return;
    }
    sine = bulge / radius;
    cosine = pivot / radius;
    const mixed = (getDouble(d, i) - below) * sine + 2 * cosine * coupling;
    carried = sine * mixed;
    setDouble(d, i + 1, below + carried);
    pivot = cosine * mixed - coupling;
    const row = rowAt(vectors, stride, i);
    inline.always(rotateRows(order, row, row + stride, cosine, sine));
  }
  setDouble(d, top, getDouble(d, top) - carried);
  setDouble(e, top, pivot);
}

const MAX_STEPS_PER_VALUE = 60;

function diagonalize(order: i32, d: usize, e: usize, vectors: usize, stride: usize): void {
  for (let top = 0; top < order; top++) {
    for (let step = 0; step < MAX_STEPS_PER_VALUE; step++) {
      let bottom = top;
      while (bottom < order - 1 && abs(getDouble(e, bottom)) > EPSILON) bottom++;
      if (bottom == top) break;
      chaseBulge(top, bottom, order, d, e, vectors, stride);
    }
  }
}

function sortDescending(order: i32, values: usize, vectors: usize, stride: usize): void {
  for (let i = 0; i < order; i++) {
    let largest = i;
    let largestValue = getDouble(values, i);
    for (let j = i + 1; j < order; j++) {
      if (getDouble(values, j) > largestValue) largestValue = getDouble(values, (largest = j));
    }
    setDouble(values, largest, getDouble(values, i));
    setDouble(values, i, largestValue);
    const first = rowAt(vectors, stride, i);
    const second = rowAt(vectors, stride, largest);
    for (let t: usize = 0; t < <usize>order * SIZE; t += 16) {
      const held = v128.load(first + t);
      v128.store(first + t, v128.load(second + t));
      v128.store(second + t, held);
    }
  }
}

export function decomposeSymmetric(
  order: i32,
  matrix: usize,
  vectors: usize,
  stride: usize,
  values: usize,
  scratch: usize,
): void {
  const subdiagonal = scratch;
  const work = scratch + ((<usize>padded(order)) << 3);
  const largest = normalize(order, matrix, stride);
  tridiagonalize(order, matrix, stride, values, subdiagonal, work);
  multiplyReflections(order, matrix, vectors, stride, work);
  diagonalize(order, values, subdiagonal, vectors, stride);
  sortDescending(order, values, vectors, stride);
  for (let i = 0; i < order; i++) setDouble(values, i, getDouble(values, i) * largest);
}
