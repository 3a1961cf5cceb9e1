// kernels.ts as one would write it for long alone, with the overflow checks in place.

export function sum(values: BigInt64Array): bigint {
  let total = 0n;
  for (let i = 0; i < values.length; i++) {
    total += values[i]!;
    if (BigInt.asIntN(64, total) !== total) throw new RangeError("Overflow");
  }
  return total;
}

export function max(values: BigInt64Array): bigint {
  let greatest = -9223372036854775808n;
  for (let i = 0; i < values.length; i++) if (values[i]! > greatest) greatest = values[i]!;
  return greatest;
}

export function fenwick(values: BigInt64Array, positions: Int32Array, size: number): BigInt64Array {
  const tree = new BigInt64Array(size + 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    for (let at = positions[i]! + 1; at < tree.length; at += at & -at) {
      const total = tree[at]! + value;
      if (BigInt.asIntN(64, total) !== total) throw new RangeError("Overflow");
      tree[at] = total;
    }
  }
  return tree;
}
