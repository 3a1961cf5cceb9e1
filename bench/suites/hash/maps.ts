// The loops of the map rows, for keys of any type. Each process uses them with one class.
import type { Build } from "./tables.js";

export interface AnyMap<Key> {
  readonly size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
}

export interface OurMap<Key> extends AnyMap<Key> {
  getOrDefault(key: Key): number;
}

export function building<Key, Built extends AnyMap<Key>>(
  create: () => Built,
  { keys, values }: { keys: ArrayLike<Key>; values: Float64Array },
): Build<Built> {
  return (from, to) => {
    const map = create();
    for (let i = from; i < to; i++) map.set(keys[i]!, values[i]!);
    return map;
  };
}

export function sumByGet<Key>(map: AnyMap<Key>, keys: ArrayLike<Key>): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]!) ?? 0;
  return sum;
}

export function sumByGetOrDefault<Key>(map: OurMap<Key>, keys: ArrayLike<Key>): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.getOrDefault(keys[i]!);
  return sum;
}
