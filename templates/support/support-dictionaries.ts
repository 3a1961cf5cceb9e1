// Checks what the dictionaries are given, and makes room for their keys.

import { checkNotTransferred, checkRange, describe } from "./support-errors.js";
import { checkSeed } from "./support-hash-table.js";
import { damaged } from "./support-storage.js";

/** A key's end is kept in 32 bits, and is rounded up to a word of four bytes. */
export const MAX_KEY_BYTES = 4_294_967_292;

function tooManyBytes(bytes: number): Error {
  return new RangeError(
    `The keys would take ${String(bytes)} bytes, and a dictionary holds at most ${String(MAX_KEY_BYTES)} (4 GiB)`,
  );
}

export function unknownId(id: unknown, size: number): Error {
  return new RangeError(`No key has the id ${describe(id)}: the size of the dictionary is ${String(size)}`);
}

/** Keeps every bit of a seed, so that there are 2^54 to guess from. */
export function secretOf(seed: number): Int32Array {
  return Int32Array.of(checkSeed(seed), Math.floor(seed / 2 ** 32));
}

/** A `Buffer` is one too, and so is the `Uint8Array` of another realm, as under Jest. */
export function isUint8Array(value: unknown): boolean {
  if (!ArrayBuffer.isView(value)) return false;
  return value instanceof Uint8Array || Reflect.get(value, Symbol.toStringTag) === "Uint8Array";
}

/** The length of `[from, to)`, if that is a range of a `Uint8Array`. */
export function checkedLength(bytes: Uint8Array, from: number, to: number | undefined): number {
  if (!isUint8Array(bytes)) throw new TypeError(`Expected a Uint8Array, not ${describe(bytes)}`);
  checkNotTransferred(bytes);
  const end = to ?? bytes.length;
  checkRange(from, end, bytes.length);
  return end - from;
}

/** A lone `from` is most likely the index that a callback gets, and would cut the key short. */
export function rangeLacksEnd(from: unknown): Error {
  return new TypeError(
    `A range of a key needs both from and to, not just ${describe(from)}. As a callback, write (key) => dictionary.intern(key)`,
  );
}

export function roomForLongKey(bytes: number): Int32Array {
  if (bytes > MAX_KEY_BYTES) throw tooManyBytes(bytes);
  return new Int32Array(Math.ceil(bytes / 4));
}

/** `words` if it has this many, and otherwise a longer copy. A short one costs more to create than to fill. */
export function grownWords(words: Int32Array, needed: number): Int32Array {
  if (needed <= words.length) return words;
  if (4 * needed > MAX_KEY_BYTES) throw tooManyBytes(4 * needed);
  const factor = words.length < 65_536 ? 4 : words.length < 4_194_304 ? 2 : 1.5;
  const length = Math.min(Math.max(needed, Math.ceil(factor * words.length)), MAX_KEY_BYTES / 4);
  const grown = new Int32Array(length);
  grown.set(words);
  return grown;
}

export function totalOf(lengths: Uint32Array): number {
  return lengths.reduce((total, length) => total + length, 0);
}

/** Where the first sequence of `[from, to)` that is no UTF-8 begins, or else `to`. */
function endOfUtf8(bytes: Uint8Array, from: number, to: number): number {
  while (from < to) {
    const lead = bytes[from]!;
    const size = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (size > 1) {
      if (lead < 0xc2 || lead > 0xf4 || from + size > to) break;
      // These bounds keep out overlong forms, surrogates and what lies past U+10FFFF.
      const second = bytes[from + 1]!;
      if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) break;
      if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) break;
      if (size > 2 && (bytes[from + 2]! >> 6 !== 2 || bytes[from + size - 1]! >> 6 !== 2)) break;
    }
    from += size;
  }
  return from;
}

/** Why the sequence at the start of `bytes` is no UTF-8. */
function faultOf(bytes: Uint8Array): string {
  const lead = bytes[0]!;
  if (lead < 0xc0 || lead > 0xf7) return `no character starts with 0x${lead.toString(16)}`;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (bytes.length < size || bytes.subarray(1, size).some((byte) => byte >> 6 !== 2))
    return "a character is cut short";
  if (lead === 0xed) return "a surrogate is no character";
  return lead > 0xf0 ? "a character lies past U+10FFFF" : "a character has an overlong form";
}

export function checkUtf8(bytes: Uint8Array, from: number, to: number): void {
  const end = endOfUtf8(bytes, from, to);
  if (end === to) return;
  throw new TypeError(`The bytes are no UTF-8 at offset ${String(end)}: ${faultOf(bytes.subarray(end, to))}`);
}

/** A stored string is UTF-8, but for its lone surrogates. The halves of a pair, stored apart, would never be found. */
export function checkStoredString(bytes: Uint8Array, from: number, to: number, id: number): void {
  let afterHighHalf = -1;
  for (let at = endOfUtf8(bytes, from, to); at < to; at = endOfUtf8(bytes, at + 3, to)) {
    const isSurrogate =
      at + 3 <= to && bytes[at] === 0xed && bytes[at + 1]! >> 5 === 5 && bytes[at + 2]! >> 6 === 2;
    const isHighHalf = bytes[at + 1]! < 0xb0;
    if (!isSurrogate || (!isHighHalf && at === afterHighHalf))
      throw damaged(`key ${String(id)} is no string`);
    if (isHighHalf) afterHighHalf = at + 3;
  }
}
