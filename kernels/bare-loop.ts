function step(sums: v128, factors: v128): v128 {
  return i32x4.add(sums, i32x4.dot_i16x8_s(sums, factors));
}

/**
 * 96 multiply-adds a round and nothing else, not even a load: the limit that the benchmark holds `multiply` against.
 * Twelve chains fit the registers, and keep the processor busy while each waits for its last product.
 */
export function bareMultiplyAdds(rounds: i32): i32 {
  let a = i32x4.splat(1);
  let b = i32x4.splat(2);
  let c = i32x4.splat(3);
  let d = i32x4.splat(4);
  let e = i32x4.splat(5);
  let f = i32x4.splat(6);
  let g = i32x4.splat(7);
  let h = i32x4.splat(8);
  let i = i32x4.splat(9);
  let j = i32x4.splat(10);
  let k = i32x4.splat(11);
  let l = i32x4.splat(12);
  for (let round = 0; round < rounds; round++) {
    a = inline.always(step(a, l));
    b = inline.always(step(b, l));
    c = inline.always(step(c, l));
    d = inline.always(step(d, l));
    e = inline.always(step(e, l));
    f = inline.always(step(f, l));
    g = inline.always(step(g, l));
    h = inline.always(step(h, l));
    i = inline.always(step(i, l));
    j = inline.always(step(j, l));
    k = inline.always(step(k, l));
    l = inline.always(step(l, l));
  }
  const first = step(step(step(a, b), step(c, d)), step(e, f));
  const second = step(step(step(g, h), step(i, j)), step(k, l));
  return i32x4.extract_lane(step(first, second), 0);
}
