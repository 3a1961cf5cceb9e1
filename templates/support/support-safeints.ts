// Checks arrays of safe integers, and converts them to and from the longs that files and stored bytes hold.

import { cannotStoreSafeint } from "./support-errors.js";
import { type BlockReader, damaged } from "./support-storage.js";

/** Whether `[from, to)` is as a collection would store it: safe integers, and no -0. */
export function areSafeints(array: Float64Array, from: number, to: number): boolean {
  for (let index = from; index < to; index++) {
    const value = array[index]!;
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) return false;
  }
  return true;
}

/** Readies the first `count` cells of the user's array to serve as storage: checks them, then turns -0 into 0. */
export function admitSafeints(array: Float64Array, count: number, type?: string): void {
  if (areSafeints(array, 0, count)) return;
  const cells = array.subarray(0, count);
  const stray = cells.find((value) => !Number.isSafeInteger(value));
  if (stray !== undefined) throw cannotStoreSafeint(stray, type);
  for (let index = 0; index < count; index++) if (cells[index] === 0) cells[index] = 0;
}

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** The long at this offset. One past the safe range comes out rounded, but never as a safe integer. */
function getLongAsNumber(view: DataView, offset: number, littleEndian: boolean): number {
  const high = view.getInt32(littleEndian ? offset + 4 : offset, littleEndian);
  return high * 0x100000000 + view.getUint32(littleEndian ? offset : offset + 4, littleEndian);
}

/** Writes a safe integer as a long, with no bigint between. */
function setLongFromNumber(view: DataView, offset: number, value: number, littleEndian: boolean): void {
  view.setInt32(littleEndian ? offset + 4 : offset, Math.floor(value / 0x100000000), littleEndian);
  view.setInt32(littleEndian ? offset : offset + 4, value | 0, littleEndian);
}

/** Copies the values to `longs`, by default a new array. Any that is no safe integer throws. */
export function safeintsAsLongs(
  values: Float64Array,
  longs: BigInt64Array = new BigInt64Array(values.length),
): BigInt64Array {
  const view = new DataView(longs.buffer, longs.byteOffset, longs.byteLength);
  const littleEndian = isLittleEndian();
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if (!Number.isSafeInteger(value)) throw cannotStoreSafeint(value);
    setLongFromNumber(view, 8 * index, value, littleEndian);
  }
  return longs;
}

/** Copies longs to `values`, which may be the same memory, up to the first that is not safe. Tells how many. */
export function copySafeLongs(longs: BigInt64Array, values: Float64Array): number {
  const view = new DataView(longs.buffer, longs.byteOffset, longs.byteLength);
  const littleEndian = isLittleEndian();
  for (let index = 0; index < longs.length; index++) {
    const value = getLongAsNumber(view, 8 * index, littleEndian);
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return index;
    values[index] = value;
  }
  return longs.length;
}

function unsafeAt(index: number, long: bigint): string {
  const range = "-9007199254740991 to 9007199254740991";
  return `${String(long)} at index ${String(index)}, which is out of safeint's range from ${range}; read it as long`;
}

/** `source` names a file or a stream, and `index` counts the values before this one. */
export function unsafeLong(source: string, index: number, long: bigint): Error {
  return new RangeError(`${source} has ${unsafeAt(index, long)}`);
}

/** Converts, in place, cells that were filled with the bytes of longs. `first` values of `source` precede them. */
export function narrowLongs(cells: Float64Array, source: string, first: number): Float64Array {
  const longs = new BigInt64Array(cells.buffer, cells.byteOffset, cells.length);
  const count = copySafeLongs(longs, cells);
  if (count < longs.length) throw unsafeLong(source, first + count, longs[count]!);
  return cells;
}

/** A copy of the next column of stored bytes. The reader of a chunk knows how many elements precede it. */
export function readSafeints(
  reader: BlockReader & { readonly first?: number },
  length?: number,
): Float64Array {
  const longs = reader.column(BigInt64Array, length);
  const values = new Float64Array(longs.length);
  const count = copySafeLongs(longs, values);
  if (count < longs.length)
    throw damaged(`they have ${unsafeAt((reader.first ?? 0) + count, longs[count]!)}`);
  return values;
}
