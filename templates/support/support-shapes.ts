// Recognises maps and sets by their methods, whether they are built in or generated.

import { describe } from "./support-errors.js";

/** What `union` and its kin need of their argument, as in `Set`. */
export interface SetLike<T> {
  readonly size: number;
  has(...value: never[]): boolean;
  keys(): Iterator<T>;
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === "function";
}

export function isMap<K, V>(value: unknown): value is ReadonlyMap<K, V> {
  return hasMethod(value, "has") && hasMethod(value, "get") && !hasMethod(value, "add");
}

export function isSet<T>(value: unknown): value is ReadonlySet<T> {
  return hasMethod(value, "has") && hasMethod(value, "keys") && !isMap(value);
}

export function checkSetLike(other: SetLike<unknown>): void {
  if (!hasMethod(other, "has") || !hasMethod(other, "keys") || !(other.size >= 0)) {
    throw new TypeError(`Expected a set, with size, has() and keys(), not ${describe(other)}`);
  }
}

export function elementsOf<T>(other: SetLike<T>): Iterable<T> {
  checkSetLike(other);
  return { [Symbol.iterator]: () => other.keys() };
}
