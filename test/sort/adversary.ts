/** McIlroy's adversary: it settles each value as late as it can, so as to make every pivot a bad one. */
export function adversary(length: number) {
  const values = new Int32Array(length).fill(length);
  // Out of order from the start, or the check for sorted input would settle everything.
  values.set([1, 0]);
  let settled = 2;
  let candidate = 0;
  const state = {
    values,
    comparisons: 0,
    compare(a: number, b: number) {
      state.comparisons++;
      if (values[a] === length && values[b] === length) values[a === candidate ? a : b] = settled++;
      if (values[a] === length) candidate = a;
      else if (values[b] === length) candidate = b;
      return values[a] - values[b];
    },
  };
  return state;
}
