// kernels.ts as one would write it for int alone, with the overflow checks in place.

export function sum(values: Int32Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    total += values[i]!;
    if ((total | 0) !== total) throw new RangeError("Overflow");
  }
  return total;
}

export function max(values: Int32Array): number {
  let greatest = -2147483648;
  for (let i = 0; i < values.length; i++) if (values[i]! > greatest) greatest = values[i]!;
  return greatest;
}

export function fenwick(values: Int32Array, positions: Int32Array, size: number): Int32Array {
  const tree = new Int32Array(size + 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    for (let at = positions[i]! + 1; at < tree.length; at += at & -at) {
      const total = tree[at]! + value;
      if ((total | 0) !== total) throw new RangeError("Overflow");
      tree[at] = total;
    }
  }
  return tree;
}
