// Allocates columns that are plain arrays while they are short.

import type { TypedArrayType } from "./support-memory.js";

// A typed array of over 64 bytes takes microseconds to create, and even the smallest holds 200 bytes. Up to this
// length a plain array is cheaper. It has no holes and one kind of number, so that the engine boxes nothing.
// The length is that of a table with 256 slots for 64-bit keys.
const MAX_PLAIN_LENGTH = 522;

const ZEROS: number[] = /* @__PURE__ */ Array.from({ length: MAX_PLAIN_LENGTH }, () => 0);
const FRACTIONS: number[] = /* @__PURE__ */ Array.from({ length: MAX_PLAIN_LENGTH }, () => 0.5);

/** At least `length` zeros. */
export function intColumn<A>(Type: TypedArrayType<A>, length: number): A | number[] {
  // A literal is the cheapest. One of constants alone would be copied on its first write, which slows every write.
  const zero = 0;
  if (length <= 6) return [zero, 0, 0, 0, 0, 0];
  if (length <= 8) return [zero, 0, 0, 0, 0, 0, 0, 0];
  if (length <= 18) return [zero, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  return length <= MAX_PLAIN_LENGTH ? ZEROS.slice(0, length) : new Type(length);
}

/** At least `length` cells for any numbers. What they hold at first means nothing. */
export function doubleColumn<A>(Type: TypedArrayType<A>, length: number): A | number[] {
  if (length <= 5) return [0.5, 0, 0, 0, 0];
  if (length <= 8) return [0.5, 0, 0, 0, 0, 0, 0, 0];
  if (length <= 17) return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  return length <= MAX_PLAIN_LENGTH ? FRACTIONS.slice(0, length) : new Type(length);
}

/** A column that was made for `length` cells, as a typed array of just that length. */
export function typedColumn<A>(Type: new (values: number[]) => A, column: A | number[], length: number): A {
  return Array.isArray(column) ? new Type(column.slice(0, length)) : column;
}
