// kernels.ts as one would write it for double alone.

export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i]!;
  return total;
}

export function max(values: Float64Array): number {
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i]! > greatest) greatest = values[i]!;
  return greatest;
}

export function fenwick(values: Float64Array, positions: Int32Array, size: number): Float64Array {
  const tree = new Float64Array(size + 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    for (let at = positions[i]! + 1; at < tree.length; at += at & -at) tree[at]! += value;
  }
  return tree;
}
