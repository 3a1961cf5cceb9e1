// The argument checks of the sorting functions, and what `sortPairs` does with a second array of another type.

import {
  checkFunction,
  checkNotTransferred,
  checkRange,
  checkSameLength,
  describe,
  lostBuffer,
} from "./support-errors.js";
import { givenOptions } from "./support-options.js";

/** Goes by the tag, since `instanceof` fails for an array from another realm, as under Jest. */
export function arrayTypeOf(array: unknown): string | undefined {
  return Array.isArray(array) ? "Array" : (array as Int8Array | undefined)?.[Symbol.toStringTag];
}

export function checkArrayType(array: unknown, type: string): void {
  if (arrayTypeOf(array) !== type)
    throw new TypeError(`The array must be of type ${type}, not ${describe(array)}`);
  checkNotTransferred(array);
}

export function checkArrayRange(array: ArrayLike<unknown>, type: string, from: number, to: number): void {
  checkArrayType(array, type);
  checkRange(from, to, array.length);
}

/** The sorts count in 32-bit integers. */
export function checkSortRange(array: ArrayLike<unknown>, type: string, from: number, to: number): void {
  checkArrayRange(array, type, from, to);
  if (to - from > 0x7fffffff) {
    throw new RangeError(`Cannot sort ${String(to - from)} elements: the limit is 2^31 - 1. Use a big array`);
  }
}

/** Whether there is a comparator. Anything else in its place is an error. */
export function isComparator<F>(comparator: F | null | undefined): comparator is F {
  if (comparator === undefined || comparator === null) return false;
  checkFunction(comparator, "The comparator");
  return true;
}

export function checkHasComparator<F>(comparator: F | null | undefined): asserts comparator is F {
  if (!isComparator(comparator)) throw new TypeError("Objects have no natural order: pass a comparator");
}

export function checkIndexInRange(index: number, from: number, to: number): void {
  if (Number.isInteger(index) && index >= from && index < to) return;
  throw new RangeError(`Index ${describe(index)} is outside the range from ${String(from)} to ${String(to)}`);
}

/** For a function whose result is indices, in an `Int32Array`. */
export function checkIndexRange(array: ArrayLike<unknown>, type: string, from: number, to: number): void {
  checkArrayRange(array, type, from, to);
  if (to > 0x7fffffff)
    throw new RangeError(`Cannot order indices up to ${String(to)}: the limit is 2^31 - 1`);
}

/** As in a big array, only the last segment may be shorter than the first. */
export function checkSegmentTypes(segments: readonly ArrayLike<unknown>[], type: string): void {
  segments.forEach((segment, index) => {
    checkArrayType(segment, type);
    const size = segments[0]!.length;
    if (index === segments.length - 1 ? segment.length > size : segment.length !== size) {
      const found = `Segment ${String(index)} has ${String(segment.length)} elements`;
      throw new RangeError(`${found}, but the first has ${String(size)}`);
    }
  });
}

/** What follows the array in a call of `parallelSort`: `(options?)` or `(from?, to?, options?)`. */
export function parallelSortArguments(
  given: readonly unknown[],
): Record<"from" | "to" | "workers", number | undefined> {
  if (given.some((argument) => typeof argument === "function")) throw comparatorOnThreads();
  const optionsAt = given.findIndex((argument) => typeof argument === "object" && argument !== null);
  if (optionsAt >= 0 && given.slice(optionsAt + 1).some((argument) => argument !== undefined)) {
    throw new TypeError("The options of parallelSort come last, after any range");
  }
  if (optionsAt === 1)
    throw new TypeError("parallelSort takes its options after both from and to, which may be undefined");
  const [from, to, options] = optionsAt === 0 ? [undefined, undefined, given[0]] : given;
  return {
    from: from as number | undefined,
    to: to as number | undefined,
    workers: workersOf(options ?? {}),
  };
}

function workersOf(options: unknown): number | undefined {
  if (typeof options !== "object" || !options || Symbol.iterator in options || "then" in options) {
    throw new TypeError(`Expected options such as { workers: 4 }, not ${describe(options)}`);
  }
  const { workers, comparator } = givenOptions(options, ["workers", "comparator"]) as Record<string, unknown>;
  if (comparator) throw comparatorOnThreads();
  const unknown = Object.keys(options).find((name) => name !== "workers");
  if (unknown !== undefined) throw new TypeError(`Unknown option "${unknown}": parallelSort takes workers`);
  if (workers === undefined) return undefined;
  if (typeof workers === "number" && Number.isInteger(workers) && workers >= 1) return workers;
  const Fault = typeof workers === "number" ? RangeError : TypeError;
  throw new Fault(`workers must be an integer of at least 1, not ${describe(workers)}`);
}

function comparatorOnThreads(): Error {
  return new TypeError("parallelSort takes no comparator, since threads cannot share a function");
}

/** For a range that no array bounds. Every index in it is exact. */
export function checkExactRange(from: number, to: number): void {
  for (const [name, bound] of Object.entries({ from, to })) {
    if (Number.isInteger(bound) && bound >= 0 && bound <= 2 ** 53) continue;
    const Fault = typeof bound === "number" ? RangeError : TypeError;
    throw new Fault(`${name} must be an integer from 0 to 2^53, not ${describe(bound)}`);
  }
  checkRange(from, to, to);
}

/** A typed array of any number type. */
export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** A `NumberArray`, as one type whose `set` can be called. */
export interface Numbers {
  subarray(from: number, to: number): NumberArray;
  set(numbers: ArrayLike<number | bigint>, at: number): void;
}

/** The second array of `sortPairs` is a typed array, or is plain like the first, and is as long. */
export function checkSecondArray(first: ArrayLike<unknown>, second: ArrayLike<unknown>): void {
  const isTyped = ArrayBuffer.isView(second) && arrayTypeOf(second) !== "DataView";
  if (!isTyped && !(Array.isArray(first) && Array.isArray(second))) {
    const expected = Array.isArray(first) ? "an Array or a typed array" : "a typed array";
    throw new TypeError(`The second array must be ${expected}, not ${describe(second)}`);
  }
  checkSameLength(first, second);
}

/** What `sortPairs` needs of a big array of another number type. */
export interface BigNumbers {
  readonly length: number;
  readonly segments: readonly NumberArray[];
}

/** The segments of a big array that must have `length` numbers. */
export function numberSegmentsOf(array: unknown, length: number): readonly NumberArray[] {
  const { segments, length: found } = (array ?? {}) as Partial<BigNumbers>;
  if (!segments?.every((segment) => ArrayBuffer.isView(segment))) {
    throw new TypeError(
      `The second array must be a big array of this class or of numbers, not ${describe(array)}`,
    );
  }
  if (found !== length)
    throw new RangeError(`The arrays differ in length: ${String(length)} and ${String(found)}`);
  if (segments.reduce((sum, segment) => sum + segment.length, 0) < length) throw lostBuffer();
  return segments;
}

/** The natural order: -0 comes before 0, and NaN last. */
export function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a === b ? +Object.is(b, -0) - +Object.is(a, -0) : +Number.isNaN(a) - +Number.isNaN(b);
}

/**
 * The elements at the indices in `order`, which rearranges the range that starts at `from`. They pass through
 * doubles or through words, so that each loop sees one type of array, whatever types a program sorts.
 */
export function numbersInOrder(numbers: Numbers, from: number, order: Int32Array): NumberArray {
  const range = numbers.subarray(from, from + order.length);
  const type = arrayTypeOf(range);
  if (type !== "BigInt64Array" && type !== "BigUint64Array") {
    return doublesInOrder(new Float64Array(range as ArrayLike<number>), from, order);
  }
  const words = wordPairsInOrder(
    new Int32Array(range.buffer, range.byteOffset, 2 * range.length),
    from,
    order,
  );
  return type === "BigInt64Array" ? new BigInt64Array(words.buffer) : new BigUint64Array(words.buffer);
}

function doublesInOrder(doubles: Float64Array, from: number, order: Int32Array): Float64Array {
  const moved = new Float64Array(doubles.length);
  for (let index = 0; index < order.length; index++) moved[index] = doubles[order[index]! - from]!;
  return moved;
}

function wordPairsInOrder(words: Int32Array, from: number, order: Int32Array): Int32Array {
  const moved = new Int32Array(words.length);
  for (let index = 0; index < order.length; index++) {
    const source = 2 * (order[index]! - from);
    moved[2 * index] = words[source]!;
    moved[2 * index + 1] = words[source + 1]!;
  }
  return moved;
}
