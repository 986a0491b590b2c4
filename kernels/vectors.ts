/** 7.9, where training clamps too. */
const ACTIVATION_LIMIT: i16 = 32358;

/** Scores to activations, clamped below at zero if `rectify` is set. */
export function narrow(out: usize, scores: usize, count: usize, rectify: bool): void {
  const lowest = i16x8.splat(rectify ? 0 : -ACTIVATION_LIMIT);
  for (let at: usize = 0; at < count * 2; at += 16) {
    const values = i16x8.narrow_i32x4_s(v128.load(scores + at * 2), v128.load(scores + at * 2, 16));
    v128.store(out + at, i16x8.min_s(i16x8.max_s(values, lowest), i16x8.splat(ACTIVATION_LIMIT)));
  }
}

export function addActivations(out: usize, first: usize, second: usize, count: usize, rectify: bool): void {
  const lowest = i16x8.splat(rectify ? 0 : -ACTIVATION_LIMIT);
  for (let at: usize = 0; at < count * 2; at += 16) {
    const sum = i16x8.add_sat_s(v128.load(first + at), v128.load(second + at));
    v128.store(out + at, i16x8.min_s(i16x8.max_s(sum, lowest), i16x8.splat(ACTIVATION_LIMIT)));
  }
}

/** out[n] = a quarter of vector · matrix[rows[n]], as a score. */
export function dotRows(out: usize, vector: usize, matrix: usize, rows: usize, count: usize, width: usize): void {
  for (let n: usize = 0; n < count; n++) {
    const row = matrix + <usize>load<i32>(rows + n * 4) * width * 2;
    let sums = i32x4.splat(0);
    for (let at: usize = 0; at < width * 2; at += 16) {
      sums = i32x4.add(sums, i32x4.shr_s(i32x4.dot_i16x8_s(v128.load(vector + at), v128.load(row + at)), 8));
    }
    const sum =
      i32x4.extract_lane(sums, 0) +
      i32x4.extract_lane(sums, 1) +
      i32x4.extract_lane(sums, 2) +
      i32x4.extract_lane(sums, 3);
    store<i32>(out + n * 4, sum >> 6);
  }
}
