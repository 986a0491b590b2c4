function addProduct(sums: v128, first: v128, second: v128): v128 {
  return i32x4.add(sums, i32x4.dot_i16x8_s(first, second));
}

/**
 * 96 multiply-adds a round and hardly anything else, not even a load: the limit that the benchmark holds `multiply`
 * against. Two factors change in each round, so that no product can be moved out of the loop.
 */
export function bareMultiplyAdds(rounds: i32): i32 {
  const u = i32x4.splat(rounds),
    v = i32x4.splat(rounds + 1),
    w = i32x4.splat(rounds + 2);
  let a = u,
    b = u,
    c = u,
    d = u,
    e = u,
    f = u,
    x = v,
    y = w;
  for (let half = 0; half < 2 * rounds; half++) {
    a = inline.always(addProduct(a, u, x));
    b = inline.always(addProduct(b, v, x));
    c = inline.always(addProduct(c, w, x));
    d = inline.always(addProduct(d, u, y));
    e = inline.always(addProduct(e, v, y));
    f = inline.always(addProduct(f, w, y));
    x = y;
    y = i32x4.add(y, u);
  }
  return i32x4.extract_lane(addProduct(addProduct(a, b, c), d, addProduct(e, f, f)), 0);
}
