// The checks of getMany and the other batch calls.

import { checkSameLength, describe } from "./support-errors.js";

/** Throws unless `items` is an array as long as `keys`. A big array has a `length` too, but nothing at its indices. */
export function checkBatch(items: ArrayLike<unknown>, keys: ArrayLike<unknown> = items): void {
  const first = typeof items === "object" ? (items as ArrayLike<unknown> | null)?.[0] : undefined;
  if (first !== undefined && items.length === keys.length && items.length > 0) return;
  checkSameLength(keys, items);
  if (items.length > 0 && !Array.isArray(items))
    throw new TypeError(`Expected an array, not ${describe(items)}`);
}

/** It may be longer than `keys`. A plain array holds any result, but a typed one of another type would alter some. */
export function checkOut(out: ArrayLike<unknown>, type: string, keys: ArrayLike<unknown>): void {
  if (!Array.isArray(out) && (out as Int8Array)[Symbol.toStringTag] !== type) {
    throw new TypeError(`Expected ${type}, not ${describe(out)}`);
  }
  if (out.length < keys.length) checkSameLength(keys, out);
}

/** Tells how far a batch got. Only a `RangeError` is due to the entry at that index. */
export function stoppedAt(index: number, error: unknown): unknown {
  if ((error as Error | undefined)?.constructor !== RangeError) return error;
  return Object.assign(new RangeError(`At index ${String(index)}: ${(error as Error).message}`), {
    cause: error,
  });
}

/** Whether a loop over it gives just its elements by index, as one over an array or a typed array does. */
export function iteratesByIndex<T>(items: Iterable<T> | object): items is Iterable<T> & ArrayLike<T> {
  const { prototype } = ArrayBuffer.isView(items) ? Int8Array : Array;
  // An array with `has` may stand for a set of other elements.
  return (items as Iterable<T>)[Symbol.iterator] === prototype[Symbol.iterator] && !("has" in items);
}

/** The size of an array or a built-in `Set`, which run none of the user's code when they are read. Otherwise 0. */
export function plainSizeOf(items: object): number {
  if (Object(items) !== items) return 0;
  if (Object.getPrototypeOf(items) !== Set.prototype) return iteratesByIndex(items) ? items.length : 0;
  return Reflect.ownKeys(items).length === 0 ? (items as Set<unknown>).size : 0;
}
