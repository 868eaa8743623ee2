export const SIZE: usize = sizeof<real>();
export const LANES: i32 = 16 / <i32>sizeof<real>();
export const IS_SINGLE: bool = sizeof<real>() == 4;
export const EPSILON: f64 = IS_SINGLE ? 1.1920929e-7 : 2.220446049250313e-16;

export function splat(value: real): v128 {
  return v128.splat<real>(value);
}

export function add(a: v128, b: v128): v128 {
  return v128.add<real>(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return v128.sub<real>(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return v128.mul<real>(a, b);
}

export function sumLanes(vector: v128): real {
  if (IS_SINGLE) {
    const pairs = f32x4.add(vector, v128.shuffle<f32>(vector, vector, 2, 3, 0, 1));
    return <real>(f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1));
  }
  return <real>(f64x2.extract_lane(vector, 0) + f64x2.extract_lane(vector, 1));
}

export function get(array: usize, index: i32): real {
  return load<real>(array + <usize>index * SIZE);
}

export function set(array: usize, index: i32, value: real): void {
  store<real>(array + <usize>index * SIZE, value);
}

export function rowAt(matrix: usize, stride: usize, row: i32): usize {
  return matrix + <usize>row * stride;
}

/** The bytes of the whole vectors within `length` entries. */
export function wholeVectors(length: i32): usize {
  return (<usize>length * SIZE) & ~15;
}

/** `length` rounded up to whole vectors, in entries. */
export function padded(length: i32): i32 {
  return (length + LANES - 1) & ~(LANES - 1);
}
