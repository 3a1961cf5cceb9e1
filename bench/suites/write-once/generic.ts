// kernels.ts as one version for all types. It checks no overflow, which spares it work.
// TypeScript cannot add two values that are both numbers or both bigints, so they are all called numbers.

export function sum(values: Float64Array): number {
  let total = values[0]!;
  for (let i = 1; i < values.length; i++) total += values[i]!;
  return total;
}

export function max(values: Float64Array): number {
  let greatest = values[0]!;
  for (let i = 1; i < values.length; i++) if (values[i]! > greatest) greatest = values[i]!;
  return greatest;
}

export function fenwick(values: Float64Array, positions: Int32Array, size: number): Float64Array {
  const tree = new (values.constructor as Float64ArrayConstructor)(size + 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    for (let at = positions[i]! + 1; at < tree.length; at += at & -at) tree[at]! += value;
  }
  return tree;
}
