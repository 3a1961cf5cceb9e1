// The size rules, argument checks and errors of the lists and deques.

import { cannotStore, checkCount, checkFunction, checkNotTransferred, describe } from "./support-errors.js";
import { growthFactor } from "./support-memory.js";
import { checkNotAsync, isIterable } from "./support-options.js";

/** A list, a deque or a big array, of any kind. */
export interface ListLike<T> extends Iterable<T> {
  readonly size: number;
  at(index: number): T | undefined;
}

/** As for `Array`. */
const MAX_LIST_SIZE = 4_294_967_295;
/** As many as `toArray` can return for every type. */
const MAX_REFERENCES = 134_217_700;

/** V8 may end the process when `push` grows a longer array. */
const MAX_RESULTS = 112_000_000;
/** V8 makes a longer `new Array(length)` a dictionary. */
const MAX_FLAT_RESULTS = 33_554_432;

/** Every change to a list goes through one of these, or through the array that `elements` gives. */
export const LIST_WRITERS: string[] = [
  "push",
  "pop",
  "setAt",
  "write",
  "openGap",
  "closeGap",
  "move",
  "fillRange",
  "sortRange",
  "reallocate",
  "elements",
];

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
  throw new RangeError(`A list cannot hold ${String(capacity)} elements; a big list can`);
}

export function checkLookupSize(size: number): number {
  if (size < 2 ** 30) return size;
  throw new RangeError(`The argument has too many distinct elements: ${String(size)} or more`);
}

/** Throws unless `size` elements, and a header, fit in one buffer on every engine. */
export function checkShareable(size: number, bytes: number): number {
  if (size * bytes <= 2 ** 32 - 1024) return size;
  throw new RangeError(
    `Cannot share ${String(size)} elements: they take 4 GiB or more. Share sublists instead`,
  );
}

/** At least doubles, but not past what the array can hold. */
export function grownListCapacity(capacity: number, needed: number, cells: "typed" | "references"): number {
  if (cells === "references") return Math.max(needed, Math.min(2 * capacity, MAX_REFERENCES), 8);
  return Math.max(needed, Math.min(growthFactor(capacity) * capacity, MAX_LIST_SIZE), 8);
}

/** The smallest power of two that holds `count` elements. */
export function ringSizeFor(count: number): number {
  if (count > 2 ** 31) throw new RangeError(`A deque cannot hold ${String(count)} elements`);
  return count <= 1 ? 1 : 2 ** (32 - Math.clz32(count - 1));
}

/** An index as `Array.prototype.at` reads it: truncated, and from the end if negative. */
export function relativeIndex(index: number, size: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? size + whole : whole;
}

/** A bound as `Array.prototype.slice` reads it: truncated, from the end if negative, and within the list. */
export function clampedBound(bound: number, size: number): number {
  return Math.min(Math.max(relativeIndex(bound, size), 0), size);
}

/** Two such bounds. A missing end is the size, and a reversed range is empty. */
export function clampedRange(
  start: number,
  end: number | undefined,
  size: number,
): [from: number, to: number] {
  const from = clampedBound(start, size);
  return [from, Math.max(clampedBound(end === undefined ? size : end, size), from)];
}

/** What `splice` removes: nothing with no argument, all the rest with one, and none for a count of `undefined`. */
export function splicedRange(args: readonly unknown[], size: number): [from: number, to: number] {
  const from = clampedBound(args[0] as number, size);
  const count = args.length === 1 ? size : Math.trunc(args[1] as number) || 0;
  return [from, Math.min(from + Math.max(count, 0), size)];
}

/** Throws unless `index` is that of an element, or the size. */
export function checkPosition(index: number, size: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= size) return;
  throw new RangeError(`Position ${describe(index)} is out of range for size ${String(size)}`);
}

/** Throws unless the array has `length` elements from `offset` on. Returns `length`, by default all of them. */
export function checkSlice(array: unknown, offset: number, length: number | undefined): number {
  const size = (array as { length?: unknown } | null | undefined)?.length;
  if (typeof size !== "number") throw new TypeError(`Expected an array, not ${describe(array)}`);
  checkNotTransferred(array);
  checkCount(offset, "offset");
  const count = checkCount(length ?? Math.max(size - offset, 0), "length");
  if (offset + count <= size) return count;
  throw new RangeError(
    `An array of length ${String(size)} has no ${String(count)} elements from offset ${String(offset)}`,
  );
}

/** Goes by the name, so that it knows a typed array from another realm, where `instanceof` does not. */
export function isArrayOf(array: unknown, type: string): boolean {
  if (type === "Array") return Array.isArray(array);
  return ArrayBuffer.isView(array) && (array as Uint8Array)[Symbol.toStringTag] === type;
}

export function checkArrayOf(array: unknown, ...types: string[]): void {
  if (!types.some((type) => isArrayOf(array, type))) {
    throw new TypeError(`Expected ${types.join(" or ")}, not ${describe(array)}`);
  }
  checkNotTransferred(array);
}

/** Throws if two fields have a cell in common, as writing one would change the other. */
export function checkColumnsApart(columns: Record<string, ArrayBufferView | unknown[]>): void {
  const fields = Object.entries(columns);
  for (const [index, [name, column]] of fields.entries()) {
    const earlier = fields.slice(0, index).find(([, other]) => overlap(column, other));
    if (earlier) {
      throw new TypeError(`The arrays of ${earlier[0]} and ${name} overlap: each field needs its own`);
    }
  }
}

function overlap(a: ArrayBufferView | unknown[], b: ArrayBufferView | unknown[]): boolean {
  if (Array.isArray(a)) return a === b && a.length > 0;
  if (Array.isArray(b) || a.buffer !== b.buffer) return false;
  return (
    Math.max(a.byteOffset, b.byteOffset) < Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength)
  );
}

/** Throws unless the first `count` items are strings. */
export function checkStrings(items: readonly unknown[], count: number, field: string): void {
  for (let index = 0; index < count; index++) {
    if (typeof items[index] !== "string") throw cannotStore(items[index], field, "string");
  }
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

/** The items of what `Array.from` takes: an iterable, or an object with a length. */
export function iterableOf<T>(source: unknown): Iterable<T> {
  if (isIterable(source)) return source as Iterable<T>;
  if (source === undefined || source === null) {
    throw new TypeError(`Expected an iterable or an array-like object, not ${describe(source)}`);
  }
  checkNotAsync(source);
  const array = source as ArrayLike<T>;
  return itemsOf(array, checkCount(Math.max(Math.trunc(array.length) || 0, 0), "length"));
}

function* itemsOf<T>(array: ArrayLike<T>, length: number): Generator<T, void> {
  for (let index = 0; index < length; index++) yield array[index] as T;
}

/** Throws unless the callback is a function. */
export function boundCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  thisArg: unknown,
): (...args: Args) => Result {
  checkFunction(callback, "callback");
  return thisArg === undefined ? callback : callback.bind(thisArg);
}

/** `values` counts the elements and any initial value. */
export function checkReduction(callback: unknown, values: number): void {
  checkFunction(callback, "callback");
  if (values === 0) throw new TypeError("Cannot reduce an empty list with no initial value");
}

export function checkResultSize(size: number, method: string): void {
  if (size <= MAX_RESULTS) return;
  throw new RangeError(
    `The result of ${method}() cannot hold ${String(size)} items: call it on sublists, or use a loop`,
  );
}

/** An array of holes, for `map` to fill. */
export function resultArray<T>(size: number): T[] {
  checkResultSize(size, "map");
  if (size <= MAX_FLAT_RESULTS) return new Array<T>(size);
  return new Array<T>(MAX_FLAT_RESULTS).concat(resultArray(size - MAX_FLAT_RESULTS));
}

/** Appends what a callback of `flatMap` gave: one item, or an array of them whose holes are left out. */
export function pushFlat<T>(results: T[], result: T | readonly T[]): void {
  const items = (Array.isArray(result) ? result : [result]) as readonly T[];
  checkResultSize(results.length + items.length, "flatMap");
  for (let index = 0; index < items.length; index++) if (index in items) results.push(items[index] as T);
}

/** The lists whose `join` is running, outermost first. */
const joining: unknown[] = [];

/** Joins a copy of the list's elements. As in `Array`, a list that is met again within itself gives `""`. */
export function joinObjects(list: object, elements: unknown[], separator: string): string {
  if (joining.includes(list)) return "";
  joining.push(list);
  try {
    return elements.map((element) => (joining.includes(element) ? "" : element)).join(separator);
  } finally {
    joining.pop();
  }
}

/** What an argument of `concat` adds: the elements of an array, a typed array or a list, and otherwise itself. */
export function valuesToConcat<T>(item: unknown): Iterable<T> {
  return (sequenceSize(item) >= 0 ? item : [item]) as Iterable<T>;
}

/** The same for a list of objects. As in `Array`, a typed array is one element, and an object may decide for itself. */
export function objectsToConcat<T>(item: unknown): Iterable<T> {
  if (Object(item) !== item) return [item as T];
  const object = item as { [Symbol.isConcatSpreadable]?: boolean };
  const isList = Symbol.for("fu-gen") in object && sequenceSize(item) >= 0;
  return (object[Symbol.isConcatSpreadable] ?? (isList || Array.isArray(item)))
    ? iterableOf(item)
    : [item as T];
}
