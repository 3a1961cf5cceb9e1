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

function findsByKey(value: unknown): boolean {
  return hasMethod(value, "has") && hasMethod(value, "get");
}

// One telling name is not enough: a user's subclass of a map or set may well have an `intern` or `groups` of its own.

export function isDictionary(value: unknown): boolean {
  return findsByKey(value) && hasMethod(value, "intern") && !hasMethod(value, "set");
}

export function holdsGroups<K, V>(value: unknown): value is { size: number; groups(): Iterable<[K, V[]]> } {
  return findsByKey(value) && hasMethod(value, "add") && hasMethod(value, "groups");
}

export function isMap<K, V>(value: unknown): value is ReadonlyMap<K, V> {
  return findsByKey(value) && !hasMethod(value, "add") && !isDictionary(value);
}

export function isSet<T>(value: unknown): value is ReadonlySet<T> {
  return (
    hasMethod(value, "has") &&
    hasMethod(value, "keys") &&
    !isMap(value) &&
    !holdsGroups(value) &&
    !isDictionary(value)
  );
}

/** A `SetLike` whose members have each been read once. */
export interface Operand<T> {
  readonly size: number;
  readonly has: (value: T) => boolean;
  /** Starts its iterator. */
  readonly keys: () => Iterable<T>;
}

function methodOf(other: object, name: string): (...values: unknown[]) => unknown {
  const method: unknown = Reflect.get(other, name);
  if (typeof method !== "function") throw notASet(other);
  return (method as (...values: unknown[]) => unknown).bind(other);
}

function notASet(other: unknown): Error {
  return new TypeError(`Expected a set, with size, has() and keys(), not ${describe(other)}`);
}

/** Reads the argument of `union` and its kin, in the order and with the errors of `Set`. */
export function operandOf<T>(other: SetLike<T>): Operand<T> {
  if (Object(other) !== other) throw notASet(other);
  const size = Math.trunc(other.size);
  if (Number.isNaN(size)) throw notASet(other);
  if (size < 0) throw new RangeError(`The size of a set cannot be ${String(size)}`);
  const has = methodOf(other, "has") as Operand<T>["has"];
  const keys = methodOf(other, "keys");
  return { size, has, keys: () => iterableOf(keys() as Iterator<T>) };
}

/** A hand-written iterator has its `next` read at once, as a getter there may change the set that is to be copied. */
function iterableOf<T>(iterator: Iterator<T>): Iterable<T> {
  if (Object(iterator) !== iterator)
    throw new TypeError(`keys() must return an iterator, not ${describe(iterator)}`);
  if (Symbol.iterator in iterator) return { [Symbol.iterator]: () => iterator };
  const opened = {
    next: iterator.next.bind(iterator),
    get return() {
      return iterator.return?.bind(iterator);
    },
  };
  return { [Symbol.iterator]: () => opened as Iterator<T> };
}

// The two below serve classes that an earlier release wrote to this folder.

export function checkSetLike(other: SetLike<unknown>): void {
  if (!hasMethod(other, "has") || !hasMethod(other, "keys") || !(other.size >= 0)) {
    throw new TypeError(`Expected a set, with size, has() and keys(), not ${describe(other)}`);
  }
}

export function elementsOf<T>(other: SetLike<T>): Iterable<T> {
  checkSetLike(other);
  return { [Symbol.iterator]: () => other.keys() };
}
