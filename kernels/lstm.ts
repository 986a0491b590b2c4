/** From 12 bits behind the point to 15: a table of eight parabolas over 0 to 4, off by less than 0.002. */
function tanh(x: v128): v128 {
  const size = i16x8.min_u(i16x8.abs(x), i16x8.splat(16383));
  const piece = i16x8.add(i16x8.mul(i16x8.shr_u(size, 11), i16x8.splat(0x0202)), i16x8.splat(0x0100));
  const within = i16x8.shr_u(i16x8.shl(size, 5), 1);
  const constant = i8x16.swizzle(i16x8(0, 15145, 24968, 29667, 31592, 32330, 32605, 32707), piece);
  const linear = i8x16.swizzle(i16x8(16890, 12857, 6633, 2804, 1088, 408, 151, 56), piece);
  const square = i8x16.swizzle(i16x8(-1713, -3052, -1955, -890, -355, -134, -50, -18), piece);
  const slope = i16x8.add(linear, i16x8.q15mulr_sat_s(square, within));
  const value = i16x8.add(constant, i16x8.q15mulr_sat_s(slope, within));
  const sign = i16x8.shr_s(x, 15);
  return i16x8.sub(v128.xor(value, sign), sign);
}

function gate(scores: usize): v128 {
  return inline.always(tanh(i16x8.narrow_i32x4_s(v128.load(scores), v128.load(scores, 16))));
}

/** The weights of these gates are stored halved: sigmoid(x) = (1 + tanh(x / 2)) / 2. */
function sigmoidGate(scores: usize): v128 {
  return i16x8.add(i16x8.shr_s(inline.always(gate(scores)), 1), i16x8.splat(16384));
}

/**
 * One step for each row of gates[rows][input, forget, candidate, output][hidden]. Updates cells[rows][hidden], which
 * have 10 bits behind the point, and states[rows][hidden]; copies the states into half of out[rows][2 · hidden].
 */
export function lstmCells(gates: usize, cells: usize, states: usize, out: usize, rows: usize, hidden: usize): void {
  const gateBytes = hidden * 4;
  for (let row: usize = 0; row < rows; row++) {
    for (let unit: usize = 0; unit < hidden; unit += 8) {
      const scores = gates + row * 4 * gateBytes + unit * 4;
      const place = (row * hidden + unit) * 2;
      const kept = i16x8.q15mulr_sat_s(inline.always(sigmoidGate(scores + gateBytes)), v128.load(cells + place));
      const added = i16x8.q15mulr_sat_s(
        inline.always(sigmoidGate(scores)),
        inline.always(gate(scores + 2 * gateBytes)),
      );
      const cell = i16x8.add_sat_s(kept, i16x8.q15mulr_sat_s(added, i16x8.splat(1 << 10)));
      const doubled = i16x8.add_sat_s(cell, cell);
      const squashed = inline.always(tanh(i16x8.add_sat_s(doubled, doubled)));
      const state = i16x8.shr_s(i16x8.q15mulr_sat_s(inline.always(sigmoidGate(scores + 3 * gateBytes)), squashed), 3);
      v128.store(cells + place, cell);
      v128.store(states + place, state);
      v128.store(out + (row * 2 * hidden + unit) * 2, state);
    }
  }
}
