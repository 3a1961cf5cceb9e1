// The options, errors and checks of stored bytes that the front-coded lists share.

import { checkCount, checkNotTransferred, describe } from "./support-errors.js";
import { ownOptions } from "./support-options.js";
import { damaged } from "./support-storage.js";

/** Positions are kept in 32 bits. */
const MAX_POSITION = 4_294_967_295;
const MAX_ELEMENT_LENGTH = 2_147_483_647;

/** Checks the options, and gives their ratio. */
export function ratioOf(
  options: { ratio?: number | undefined; expected?: number | undefined } | undefined,
  fallback = 8,
): number {
  const { ratio = fallback, expected } = ownOptions(options, ["ratio", "expected"]);
  checkCount(expected ?? 0, "expected");
  if (Number.isInteger(ratio) && ratio >= 1 && ratio <= MAX_POSITION) return ratio;
  throw new RangeError(`ratio must be an integer from 1 to 2^32 - 1, not ${describe(ratio)}`);
}

/** A string does not count. A typed array whose buffer was transferred throws. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== "object" || value === null) return false;
  const { length } = value as ArrayLike<unknown>;
  if (length === 0) checkNotTransferred(value);
  return Number.isInteger(length) && length >= 0;
}

export function cannotStoreArray(value: unknown, type: string): Error {
  if (!isArrayLike(value))
    return new TypeError(`Cannot store ${describe(value)} as an array of ${type}: not an array`);
  return new RangeError(`Cannot store an array of ${String(value.length)} values: the most is 2^31 - 1`);
}

export function notAKey(key: unknown, expected: string): Error {
  const values = isArrayLike(key) ? new Set(Array.from(key, (value) => typeof value)) : undefined;
  const found = values ? `an array of ${[...values].join(" and ")} values` : describe(key);
  return new TypeError(`The key must be ${expected}, not ${found}`);
}

export function notSorted(index: number): Error {
  return new Error(
    `The list is not sorted: element ${String(index)} belongs before element ${String(index - 1)}. ` +
      "Search the result of toSorted(), or use indexOf",
  );
}

interface Growable<Part> {
  readonly length: number;
  set(part: Part): void;
  subarray(from: number, to: number): Part;
}

/** An array with at least this room, and the first `kept` cells of `array`. */
export function grownCopy<Cells extends Growable<Cells>>(
  Type: new (length: number) => Cells,
  array: Cells,
  room: number,
  kept: number,
): Cells {
  if (room > MAX_POSITION) {
    throw new RangeError(
      "A front-coded list cannot hold 2^32 values or bytes after its prefixes: use several lists",
    );
  }
  const copy = new Type(Math.max(room, Math.min(Math.max(2 * array.length, 256), MAX_POSITION)));
  if (kept > 0) copy.set(array.subarray(0, kept));
  return copy;
}

/** Where each block starts. Throws unless `lengths` describes `size` elements that use just `cellCount` cells. */
export function checkedStarts(
  lengths: Uint8Array,
  size: number,
  ratio: number,
  cellCount: number,
): Uint32Array {
  if (ratio === 0) throw damaged("the ratio is 0");
  if (size > lengths.length) throw damaged(`they have no lengths for ${String(size)} elements`);
  const starts = new Uint32Array(2 * Math.ceil(size / ratio));
  let position = 0;
  const nextByte = (): number => {
    if (position === lengths.length) throw damaged(`they have no lengths for ${String(size)} elements`);
    return lengths[position++]!;
  };
  const nextLength = (): number => {
    for (let length = 0, scale = 1; scale <= 2 ** 28; scale *= 128) {
      const byte = nextByte();
      length += (byte & 127) * scale;
      if (byte < 128) return length;
    }
    return Infinity;
  };
  let used = 0;
  for (let index = 0, length = 0; index < size; index++) {
    if (index % ratio === 0) {
      starts[(2 * index) / ratio] = position;
      starts[(2 * index) / ratio + 1] = used;
      length = 0;
    }
    const halves = nextByte();
    const shared = halves < 0xf0 ? halves >> 4 : nextLength();
    const added = (halves & 15) < 15 ? halves & 15 : nextLength();
    if (shared > length) throw damaged(`element ${String(index)} shares more than there is before it`);
    length = shared + added;
    used += added;
    if (length > MAX_ELEMENT_LENGTH || used > cellCount)
      throw damaged(`element ${String(index)} is too long`);
  }
  if (position < lengths.length || used < cellCount)
    throw damaged(`they hold more than ${String(size)} elements`);
  return starts;
}

/** Throws unless the bytes are code units, each in its shortest form. The first `shared` have passed before. */
export function checkStoredUnits(bytes: Uint8Array, shared: number, length: number): void {
  // The shared bytes may end within a unit, so the last one that they begin is checked again.
  let position = Math.max(shared - 1, 0);
  while (position > 0 && bytes[position]! >> 6 === 2) position--;
  while (position < length) {
    const lead = bytes[position++]!;
    if (lead < 0x80) continue;
    const end = position + (lead < 0xe0 ? 1 : 2);
    let isUnit = lead >= 0xc2 && lead < 0xf0 && end <= length && (lead !== 0xe0 || bytes[position]! >= 0xa0);
    for (; isUnit && position < end; position++) isUnit = bytes[position]! >> 6 === 2;
    if (!isUnit) throw damaged("a string has bytes that are no code unit");
  }
}

// The three below feed a new list one element at a time.

export function* chained<T>(parts: readonly Iterable<T>[]): Generator<T, void, undefined> {
  for (const part of parts) yield* part;
}

export function* converted<Item, T>(
  items: Iterable<Item>,
  convert: (item: Item, index: number) => T,
): Generator<T, void> {
  let index = 0;
  for (const item of items) yield convert(item, index++);
}

export function* accepted<T>(
  items: Iterable<T>,
  accepts: (item: T, index: number) => unknown,
): Generator<T, void> {
  let index = 0;
  for (const item of items) if (accepts(item, index++)) yield item;
}
