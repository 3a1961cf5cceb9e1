// The argument checks of the sorting functions.

import { checkFunction, checkNotTransferred, checkRange, describe } from "./support-errors.js";

/** Goes by the tag, since `instanceof` fails for an array from another realm, as under Jest. */
export function checkArrayType(array: unknown, type: string): void {
  const found = Array.isArray(array) ? "Array" : (array as Int8Array | undefined)?.[Symbol.toStringTag];
  if (found !== type) throw new TypeError(`The array must be of type ${type}, not ${describe(array)}`);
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
    throw new RangeError(`Cannot sort ${to - from} elements: the limit is 2^31 - 1. Use a big array`);
  }
}

/** Whether there is a comparator. Anything else in its place is an error. */
export function isComparator<F>(comparator: F | null | undefined): comparator is F {
  if (comparator === undefined || comparator === null) return false;
  checkFunction(comparator, "The comparator");
  return true;
}

/** For a function whose result is indices, in an `Int32Array`. */
export function checkIndexRange(array: ArrayLike<unknown>, type: string, from: number, to: number): void {
  checkArrayRange(array, type, from, to);
  if (to > 0x7fffffff) throw new RangeError(`Cannot order indices up to ${to}: the limit is 2^31 - 1`);
}

/** As in a big array, only the last segment may be shorter than the first. */
export function checkSegmentTypes(segments: readonly ArrayLike<unknown>[], type: string): void {
  segments.forEach((segment, index) => {
    checkArrayType(segment, type);
    const size = segments[0]!.length;
    if (index === segments.length - 1 ? segment.length > size : segment.length !== size) {
      throw new RangeError(`Segment ${index} has ${segment.length} elements, but the first has ${size}`);
    }
  });
}
