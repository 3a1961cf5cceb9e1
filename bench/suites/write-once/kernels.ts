import { cast, MIN, newArray, type T, type TArray } from "fu-gen/placeholders";

export function sum(values: TArray): T {
  let total = cast(0);
  for (let i = 0; i < values.length; i++) total = cast(total + values[i]!);
  return total;
}

export function max(values: TArray): T {
  let greatest = MIN;
  for (let i = 0; i < values.length; i++) if (values[i]! > greatest) greatest = values[i]!;
  return greatest;
}

/** Adds each value to a Fenwick tree of `size` cells, at its position. */
export function fenwick(values: TArray, positions: Int32Array, size: number): TArray {
  const tree = newArray(size + 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    for (let at = positions[i]! + 1; at < tree.length; at += at & -at) tree[at] = cast(tree[at]! + value);
  }
  return tree;
}
