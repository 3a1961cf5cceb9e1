// The size rules, argument checks and errors of the lists and deques.

import { cannotStore, checkCount, checkNotTransferred, describe } from "./support-errors.js";
import { growthFactor } from "./support-memory.js";

/** As for `Array`. */
const MAX_LIST_SIZE = 4_294_967_295;
/** As many as `toArray` can return for every type. */
const MAX_REFERENCES = 134_217_700;

export function staleSubList(): Error {
  return new Error(
    "The sublist is stale: elements were added to or removed from its list, and not through it",
  );
}

export function resizedDuring(activity: string): Error {
  return new Error(`Elements were added or removed during ${activity}`);
}

export function checkListCapacity(capacity: number): number {
  if (capacity <= MAX_LIST_SIZE) return capacity;
  throw new RangeError(`A list cannot hold ${capacity} elements; a big list can`);
}

export function checkLookupSize(size: number): number {
  if (size < 2 ** 30) return size;
  throw new RangeError(`The argument has too many distinct elements: ${size} or more`);
}

/** Throws unless `size` elements, and a header, fit in one buffer on every engine. */
export function checkShareable(size: number, bytes: number): number {
  if (size * bytes <= 2 ** 32 - 1024) return size;
  throw new RangeError(`Cannot share ${size} elements: they take 4 GiB or more. Share sublists instead`);
}

/** At least doubles, but not past what the array can hold. */
export function grownListCapacity(capacity: number, needed: number, cells: "typed" | "references"): number {
  if (cells === "references") return Math.max(needed, Math.min(2 * capacity, MAX_REFERENCES), 8);
  return Math.max(needed, Math.min(growthFactor(capacity) * capacity, MAX_LIST_SIZE), 8);
}

/** The smallest power of two that holds `count` elements. */
export function ringSizeFor(count: number): number {
  if (count > 2 ** 31) throw new RangeError(`A deque cannot hold ${count} elements`);
  return count <= 1 ? 1 : 2 ** (32 - Math.clz32(count - 1));
}

/** An index as `Array.prototype.at` reads it: truncated, and from the end if negative. */
export function relativeIndex(index: number, size: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? size + whole : whole;
}

/** Throws unless `index` is that of an element, or the size. */
export function checkPosition(index: number, size: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= size) return;
  throw new RangeError(`Position ${describe(index)} is out of range for size ${size}`);
}

/** Throws unless the array has `length` elements from `offset` on. Returns `length`, by default all of them. */
export function checkSlice(array: ArrayLike<unknown>, offset: number, length: number | undefined): number {
  if (typeof array?.length !== "number") throw new TypeError(`Expected an array, not ${describe(array)}`);
  checkNotTransferred(array);
  checkCount(offset, "offset");
  const count = checkCount(length ?? Math.max(array.length - offset, 0), "length");
  if (offset + count <= array.length) return count;
  throw new RangeError(`An array of length ${array.length} has no ${count} elements from offset ${offset}`);
}

/** Goes by the name, so that it knows a typed array from another realm, where `instanceof` does not. */
export function isArrayOf(array: unknown, type: string): boolean {
  if (type === "Array") return Array.isArray(array);
  return ArrayBuffer.isView(array) && (array as Uint8Array)[Symbol.toStringTag] === type;
}

export function checkArrayOf(array: unknown, ...types: string[]): void {
  if (types.some((type) => isArrayOf(array, type))) return checkNotTransferred(array);
  throw new TypeError(`Expected ${types.join(" or ")}, not ${describe(array)}`);
}

/** Throws unless each byte in `[from, to)` is 0 or 1, as booleans are stored. */
export function checkBits(bytes: Uint8Array, from: number, to: number): Uint8Array {
  for (let index = from; index < to; index++) {
    if (bytes[index]! > 1) throw cannotStore(bytes[index], "boolean", "number");
  }
  return bytes;
}

function isIndexed(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** The size of an array, a typed array, or a list or deque of any kind; otherwise -1. */
export function sequenceSize(value: unknown): number {
  if (isIndexed(value)) return value.length;
  const list = value as { at?: unknown; size?: number } | null | undefined;
  return typeof list?.at === "function" ? (list.size ?? -1) : -1;
}

/** The elements as an array, if they are one or can be copied to one in a block. */
export function blockOf<T>(elements: Iterable<T>): ArrayLike<T> | undefined {
  if (isIndexed(elements)) return elements as ArrayLike<T>;
  const size = sequenceSize(elements);
  return size >= 0 && size <= MAX_REFERENCES ? (elements as { toArray?(): T[] }).toArray?.() : undefined;
}
