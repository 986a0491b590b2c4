/** Weights for eight outputs by two inputs, and then in 16 bits where in a row of x that pair of inputs lies. */
const BLOCK_BYTES: usize = 18;

/** From a sum of products to a score. The scale has 20 bits behind the point. */
function storeScores(out: usize, sums: v128, scales: usize, addend: usize): void {
  const scaled = i32x4.shr_s(i32x4.mul(i32x4.shr_s(sums, 8), v128.load(scales)), 12);
  v128.store(out, i32x4.add(scaled, v128.load(addend)));
}

/** Lays each four rows of x side by side, a pair of inputs at a time, so that one address finds all four. */
export function interleave(out: usize, x: usize, rows: usize, inputs: usize): void {
  const stride = inputs * 2;
  const whole = (rows & ~3) * stride;
  for (let start: usize = 0; start < whole; start += 4 * stride) {
    for (let at: usize = 0; at < stride; at += 16) {
      const from = x + start + at;
      const a = v128.load(from),
        b = v128.load(from + stride),
        c = v128.load(from + 2 * stride),
        d = v128.load(from + 3 * stride);
      const to = out + start + at * 4;
      inline.always(storeTwoPairs(to, i32x4.shuffle(a, b, 0, 4, 1, 5), i32x4.shuffle(c, d, 0, 4, 1, 5)));
      inline.always(storeTwoPairs(to + 32, i32x4.shuffle(a, b, 2, 6, 3, 7), i32x4.shuffle(c, d, 2, 6, 3, 7)));
    }
  }
  memory.copy(out + whole, x + whole, (rows & 3) * stride);
}

function storeTwoPairs(out: usize, upperRows: v128, lowerRows: v128): void {
  v128.store(out, i64x2.shuffle(upperRows, lowerRows, 0, 2));
  v128.store(out, i64x2.shuffle(upperRows, lowerRows, 1, 3), 16);
}

/**
 * out[rows][outputs] = x[rows][inputs] · weights + addend, where an `addendStride` of 0 adds one bias to every row.
 * x is as `interleave` leaves it. The weights are sparse. Each panel of eight outputs is a run of blocks, and `ends`
 * says where each run ends.
 */
export function multiply(
  out: usize,
  x: usize,
  rows: usize,
  inputs: usize,
  outputs: usize,
  blocks: usize,
  ends: usize,
  scales: usize,
  addend: usize,
  addendStride: usize,
): void {
  const xStride = inputs * 2;
  const outStride = outputs * 4;
  let panel = blocks;
  for (let column: usize = 0; column < outStride; column += 32) {
    const panelEnd = blocks + load<usize>(ends + (column >> 3));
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
      const fourRows = x + row * xStride;
      for (let block = panel; block < panelEnd; block += BLOCK_BYTES) {
        const w0 = v128.load8x8_s(block);
        const w1 = v128.load8x8_s(block, 8);
        const pairs = fourRows + <usize>load<u16>(block, 16) * 4;
        let pair = v128.load32_splat(pairs);
        a0 = i32x4.add(a0, i32x4.dot_i16x8_s(pair, w0));
        a1 = i32x4.add(a1, i32x4.dot_i16x8_s(pair, w1));
        pair = v128.load32_splat(pairs, 4);
        b0 = i32x4.add(b0, i32x4.dot_i16x8_s(pair, w0));
        b1 = i32x4.add(b1, i32x4.dot_i16x8_s(pair, w1));
        pair = v128.load32_splat(pairs, 8);
        c0 = i32x4.add(c0, i32x4.dot_i16x8_s(pair, w0));
        c1 = i32x4.add(c1, i32x4.dot_i16x8_s(pair, w1));
        pair = v128.load32_splat(pairs, 12);
        d0 = i32x4.add(d0, i32x4.dot_i16x8_s(pair, w0));
        d1 = i32x4.add(d1, i32x4.dot_i16x8_s(pair, w1));
      }
      const to = out + row * outStride + column;
      const from = addend + row * addendStride + column;
      inline.always(storeEight(to, a0, a1, scale, from));
      inline.always(storeEight(to + outStride, b0, b1, scale, from + addendStride));
      inline.always(storeEight(to + 2 * outStride, c0, c1, scale, from + 2 * addendStride));
      inline.always(storeEight(to + 3 * outStride, d0, d1, scale, from + 3 * addendStride));
    }

    for (; row < rows; row++) {
      let low = i32x4.splat(0),
        high = low;
      const start = x + row * xStride;
      for (let block = panel; block < panelEnd; block += BLOCK_BYTES) {
        const pair = v128.load32_splat(start + <usize>load<u16>(block, 16));
        low = i32x4.add(low, i32x4.dot_i16x8_s(pair, v128.load8x8_s(block)));
        high = i32x4.add(high, i32x4.dot_i16x8_s(pair, v128.load8x8_s(block, 8)));
      }
      inline.always(storeEight(out + row * outStride + column, low, high, scale, addend + row * addendStride + column));
    }
    panel = panelEnd;
  }
}

function storeEight(out: usize, low: v128, high: v128, scales: usize, addend: usize): void {
  inline.always(storeScores(out, low, scales, addend));
  inline.always(storeScores(out + 16, high, scales + 16, addend + 16));
}
