/** From a sum of products to a score. The scale has 20 bits behind the point. */
function storeScores(out: usize, sums: v128, scales: usize, addend: usize): void {
  const scaled = i32x4.shr_s(i32x4.mul(i32x4.shr_s(sums, 8), v128.load(scales)), 12);
  v128.store(out, i32x4.add(scaled, v128.load(addend)));
}

/**
 * out[rows][outputs] = x[rows][inputs] · weights + addend, where an `addendStride` of 0 adds one bias to every row.
 * The weights lie in panels of eight outputs. `inputs` is a multiple of 4, `outputs` of 8.
 */
export function multiply(
  out: usize,
  x: usize,
  rows: usize,
  inputs: usize,
  outputs: usize,
  weights: usize,
  scales: usize,
  addend: usize,
  addendStride: usize,
): void {
  const xStride = inputs * 2;
  const outStride = outputs * 4;
  for (let column: usize = 0; column < outStride; column += 32) {
    const panel = weights + (column >> 2) * inputs;
    const panelEnd = panel + inputs * 8;
    const scale = scales + column;
    let row: usize = 0;

    // Four rows by eight outputs fill the registers, and use each loaded weight four times.
    for (; row + 4 <= rows; row += 4) {
      let a0 = i32x4.splat(0),
        a1 = a0,
        b0 = a0,
        b1 = a0,
        c0 = a0,
        c1 = a0,
        d0 = a0,
        d1 = a0;
      let a = x + row * xStride,
        b = a + xStride,
        c = b + xStride,
        d = c + xStride;
      let w = panel;
      do {
        const w0 = v128.load8x8_s(w);
        const w1 = v128.load8x8_s(w, 8);
        let pair = v128.load32_splat(a);
        a0 = i32x4.add(a0, i32x4.dot_i16x8_s(pair, w0));
        a1 = i32x4.add(a1, i32x4.dot_i16x8_s(pair, w1));
        pair = v128.load32_splat(b);
        b0 = i32x4.add(b0, i32x4.dot_i16x8_s(pair, w0));
        b1 = i32x4.add(b1, i32x4.dot_i16x8_s(pair, w1));
        pair = v128.load32_splat(c);
        c0 = i32x4.add(c0, i32x4.dot_i16x8_s(pair, w0));
        c1 = i32x4.add(c1, i32x4.dot_i16x8_s(pair, w1));
        pair = v128.load32_splat(d);
        d0 = i32x4.add(d0, i32x4.dot_i16x8_s(pair, w0));
        d1 = i32x4.add(d1, i32x4.dot_i16x8_s(pair, w1));
        a += 4;
        b += 4;
        c += 4;
        d += 4;
        w += 16;
      } while (w < panelEnd);
      const to = out + row * outStride + column;
      const from = addend + row * addendStride + column;
      storeEight(to, a0, a1, scale, from);
      storeEight(to + outStride, b0, b1, scale, from + addendStride);
      storeEight(to + 2 * outStride, c0, c1, scale, from + 2 * addendStride);
      storeEight(to + 3 * outStride, d0, d1, scale, from + 3 * addendStride);
    }

    for (; row < rows; row++) {
      let low = i32x4.splat(0),
        high = low;
      for (let w = panel, at = x + row * xStride; w < panelEnd; w += 32, at += 8) {
        const first = v128.load32_splat(at);
        const second = v128.load32_splat(at, 4);
        low = i32x4.add(
          low,
          i32x4.add(i32x4.dot_i16x8_s(first, v128.load8x8_s(w)), i32x4.dot_i16x8_s(second, v128.load8x8_s(w, 16))),
        );
        high = i32x4.add(
          high,
          i32x4.add(i32x4.dot_i16x8_s(first, v128.load8x8_s(w, 8)), i32x4.dot_i16x8_s(second, v128.load8x8_s(w, 24))),
        );
      }
      storeEight(out + row * outStride + column, low, high, scale, addend + row * addendStride + column);
    }
  }
}

function storeEight(out: usize, low: v128, high: v128, scales: usize, addend: usize): void {
  inline.always(storeScores(out, low, scales, addend));
  inline.always(storeScores(out + 16, high, scales + 16, addend + 16));
}

/** 64 multiply-adds a round, without a load: the limit that the benchmark holds `multiply` against. */
export function bareMultiplyAdds(rounds: i32): i32 {
  const w = i16x8.splat(<i16>rounds);
  let a = i32x4.splat(1),
    b = i32x4.splat(2),
    c = i32x4.splat(3),
    d = i32x4.splat(4);
  let e = i32x4.splat(5),
    f = i32x4.splat(6),
    g = i32x4.splat(7),
    h = i32x4.splat(8);
  for (let round = 0; round < rounds; round++) {
    a = i32x4.add(a, i32x4.dot_i16x8_s(a, w));
    b = i32x4.add(b, i32x4.dot_i16x8_s(b, w));
    c = i32x4.add(c, i32x4.dot_i16x8_s(c, w));
    d = i32x4.add(d, i32x4.dot_i16x8_s(d, w));
    e = i32x4.add(e, i32x4.dot_i16x8_s(e, w));
    f = i32x4.add(f, i32x4.dot_i16x8_s(f, w));
    g = i32x4.add(g, i32x4.dot_i16x8_s(g, w));
    h = i32x4.add(h, i32x4.dot_i16x8_s(h, w));
  }
  const sum = i32x4.add(i32x4.add(i32x4.add(a, b), i32x4.add(c, d)), i32x4.add(i32x4.add(e, f), i32x4.add(g, h)));
  return i32x4.extract_lane(sum, 0);
}
