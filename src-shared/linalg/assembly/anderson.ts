// Points are lower triangles, packed row after row with no gaps.
import { SIZE, get, rowAt, set, sub, wholeVectors } from './simd';

export function recordPoint(
  order: i32,
  stride: usize,
  w: usize,
  last: usize,
  point: usize,
  step: usize,
): void {
  for (let i = 0; i < order; i++) {
    const row = rowAt(w, stride, i);
    const whole = wholeVectors(i + 1);
    for (let t: usize = 0; t < whole; t += 16) {
      const entries = v128.load(row + t);
      v128.store(step + t, sub(entries, v128.load(last + t)));
      v128.store(last + t, entries);
      v128.store(point + t, entries);
    }
    for (let j = <i32>(whole / SIZE); j <= i; j++) {
      set(step, j, get(row, j) - get(last, j));
      set(last, j, get(row, j));
      set(point, j, get(row, j));
    }
    const bytes = <usize>(i + 1) * SIZE;
    last += bytes;
    point += bytes;
    step += bytes;
  }
}

export function moveToPoint(order: i32, stride: usize, point: usize, w: usize, u: usize): void {
  for (let i = 0; i < order; i++) {
    const wRow = rowAt(w, stride, i);
    const uRow = rowAt(u, stride, i);
    const whole = wholeVectors(i + 1);
    for (let t: usize = 0; t < whole; t += 16) {
      const entries = v128.load(point + t);
      v128.store(uRow + t, sub(v128.load(uRow + t), sub(entries, v128.load(wRow + t))));
      v128.store(wRow + t, entries);
    }
    for (let j = <i32>(whole / SIZE); j <= i; j++) {
      set(uRow, j, get(uRow, j) - (get(point, j) - get(wRow, j)));
      set(wRow, j, get(point, j));
    }
    point += <usize>(i + 1) * SIZE;
  }
}
