import {
  EPSILON,
  SIZE,
  add,
  get,
  mul,
  padded,
  rowAt,
  set,
  splat,
  sub,
  sumLanes,
  wholeVectors,
} from './simd';

export function dot(length: i32, x: usize, y: usize): real {
  const whole = wholeVectors(length);
  let sums = splat(0);
  for (let t: usize = 0; t < whole; t += 16) {
    sums = add(sums, mul(v128.load(x + t), v128.load(y + t)));
  }
  let sum = sumLanes(sums);
  for (let t = <i32>(whole / SIZE); t < length; t++) sum += get(x, t) * get(y, t);
  return sum;
}

/** y −= factor · x, over `length` entries rounded up to whole vectors. */
export function subtractMultiple(length: i32, factor: real, x: usize, y: usize): void {
  const factors = splat(factor);
  for (let t: usize = 0; t < <usize>length * SIZE; t += 16) {
    v128.store(y + t, sub(v128.load(y + t), mul(factors, v128.load(x + t))));
  }
}

/** x *= factor, over `length` entries rounded up to whole vectors. */
export function scale(length: i32, factor: real, x: usize): void {
  const factors = splat(factor);
  for (let t: usize = 0; t < <usize>length * SIZE; t += 16) {
    v128.store(x + t, mul(factors, v128.load(x + t)));
  }
}

export function dotRows(
  count: i32,
  length: i32,
  matrix: usize,
  stride: usize,
  vector: usize,
  products: usize,
): void {
  const whole = wholeVectors(length);
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const row0 = rowAt(matrix, stride, i);
    const row1 = row0 + stride;
    const row2 = row1 + stride;
    const row3 = row2 + stride;
    let sums0 = splat(0);
    let sums1 = sums0;
    let sums2 = sums0;
    let sums3 = sums0;
    for (let t: usize = 0; t < whole; t += 16) {
      const x = v128.load(vector + t);
      sums0 = add(sums0, mul(x, v128.load(row0 + t)));
      sums1 = add(sums1, mul(x, v128.load(row1 + t)));
      sums2 = add(sums2, mul(x, v128.load(row2 + t)));
      sums3 = add(sums3, mul(x, v128.load(row3 + t)));
    }
    let sum0 = inline.always(sumLanes(sums0));
    let sum1 = inline.always(sumLanes(sums1));
    let sum2 = inline.always(sumLanes(sums2));
    let sum3 = inline.always(sumLanes(sums3));
    for (let t = <i32>(whole / SIZE); t < length; t++) {
      const x = get(vector, t);
      sum0 += x * get(row0, t);
      sum1 += x * get(row1, t);
      sum2 += x * get(row2, t);
      sum3 += x * get(row3, t);
    }
    set(products, i, sum0);
    set(products, i + 1, sum1);
    set(products, i + 2, sum2);
    set(products, i + 3, sum3);
  }
  for (; i < count; i++) set(products, i, dot(length, rowAt(matrix, stride, i), vector));
}

export function subtractRows(
  count: i32,
  length: i32,
  matrix: usize,
  stride: usize,
  factors: usize,
  vector: usize,
): void {
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const row0 = rowAt(matrix, stride, i);
    const row1 = row0 + stride;
    const row2 = row1 + stride;
    const row3 = row2 + stride;
    const factor0 = splat(get(factors, i));
    const factor1 = splat(get(factors, i + 1));
    const factor2 = splat(get(factors, i + 2));
    const factor3 = splat(get(factors, i + 3));
    for (let t: usize = 0; t < <usize>length * SIZE; t += 16) {
      const first = add(mul(factor0, v128.load(row0 + t)), mul(factor1, v128.load(row1 + t)));
      const second = add(mul(factor2, v128.load(row2 + t)), mul(factor3, v128.load(row3 + t)));
      v128.store(vector + t, sub(v128.load(vector + t), add(first, second)));
    }
  }
  for (; i < count; i++) {
    subtractMultiple(length, get(factors, i), rowAt(matrix, stride, i), vector);
  }
}

function fillWithNoise(length: i32, seed: u32, vector: usize): void {
  for (let t = 0; t < length; t++) {
    let bits = (seed + <u32>t) * 0x9e3779b1;
    bits = (bits ^ (bits >> 15)) * 0x85ebca6b;
    bits = (bits ^ (bits >> 13)) * 0xc2b2ae35;
    set(vector, t, <real>(<f64>(<i32>bits) / 2147483648.0));
  }
}

/**
 * Classical Gram–Schmidt, repeated while it cancels much of the row. Returns false if the row
 * depends on the earlier ones.
 */
function orthonormalizeRow(i: i32, length: i32, matrix: usize, stride: usize, work: usize): bool {
  const row = rowAt(matrix, stride, i);
  let squaredNorm = dot(length, row, row);
  const negligible = max<f64>(<f64>squaredNorm * EPSILON * EPSILON, 1e-30);
  for (let pass = 0; pass < 4; pass++) {
    dotRows(i, length, matrix, stride, row, work);
    subtractRows(i, length, matrix, stride, work, row);
    const remaining = dot(length, row, row);
    if (!(<f64>remaining > negligible)) return false;
    if (remaining > 0.1 * squaredNorm) {
      scale(length, 1 / sqrt<real>(remaining), row);
      return true;
    }
    squaredNorm = remaining;
  }
  return false;
}

export function orthonormalizeRows(
  first: i32,
  end: i32,
  length: i32,
  matrix: usize,
  stride: usize,
  seed: u32,
  work: usize,
): void {
  for (let i = first; i < end; i++) {
    for (let attempt = 0; attempt < 8; attempt++) {
      if (orthonormalizeRow(i, padded(length), matrix, stride, work)) break;
      seed = seed * 1664525 + 1013904223;
      fillWithNoise(length, seed, rowAt(matrix, stride, i));
    }
  }
}
