// Stores strings as their lengths and their UTF-16 code units, which keeps lone surrogates.

import { filledArray } from "./support-memory.js";
import type { BlockReader } from "./support-storage.js";

/** Few enough to pass as arguments. */
const UNITS_AT_ONCE = 8192;

function sum(lengths: Uint32Array): number {
  return lengths.reduce((total, length) => total + length, 0);
}

/** The two columns for the first `count` strings. */
export function stringColumns(strings: readonly string[], count: number): ArrayBufferView[] {
  const lengths = new Uint32Array(count).map((_, index) => strings[index]!.length);
  const units = new Uint16Array(sum(lengths));
  let position = 0;
  for (let index = 0; index < count; index++) {
    const string = strings[index]!;
    for (let unit = 0; unit < string.length; unit++) units[position++] = string.charCodeAt(unit);
  }
  return [lengths, units];
}

export function readStrings(reader: BlockReader): string[] {
  const lengths = reader.column(Uint32Array);
  const units = reader.column(Uint16Array, sum(lengths));
  const strings = filledArray(lengths.length, "");
  let position = 0;
  lengths.forEach((length, index) => {
    let string = "";
    for (const end = position + length; position < end; position = Math.min(end, position + UNITS_AT_ONCE)) {
      const piece = units.subarray(position, Math.min(end, position + UNITS_AT_ONCE));
      string += Reflect.apply(String.fromCharCode, undefined, piece) as string;
    }
    strings[index] = string;
  });
  return strings;
}
