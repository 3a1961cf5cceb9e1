// Writes and reads the blocks of toBytes() and share().

import { describe } from "./support-errors.js";
import { padded, type TypedArrayType } from "./support-memory.js";

// A block is a header, a signature and columns, each padded to 8 bytes. The header is five 32-bit words: the
// magic number, the version, the checksum, the count of items and the length of the signature.
// All is copied as it lies in memory, so a block in the other byte order fails on its magic number.
const MAGIC = 0x4e475546; // "FUGN"
const VERSION = 1;
/** How much of an unexpected signature an error shows. */
const SHOWN_CODE_POINTS = 200;

/** Of the words after its own. Each step is reversible, so a change within one word always shows. */
function checksum(words: Uint32Array): number {
  let sum = 0;
  for (let index = 3; index < words.length; index++) {
    sum = Math.imul(sum ^ words[index]!, 0x21f0aaad);
    sum ^= sum >>> 15;
  }
  return sum >>> 0;
}

export function damaged(fault: string): Error {
  return new Error(`Cannot read the bytes: ${fault}`);
}

function codePointsOf(signature: string): Uint32Array {
  return Uint32Array.from(signature, (character) => character.codePointAt(0)!);
}

/** The stored one may be of any length, and need not be text. */
function checkSignature(found: Uint32Array, signature: string): void {
  const expected = codePointsOf(signature);
  if (found.length === expected.length && expected.every((point, index) => point === found[index])) return;
  const shown = found
    .slice(0, SHOWN_CODE_POINTS)
    .map((point) => (point < 32 || point > 0x10ffff ? 0xfffd : point));
  const rest = found.length > shown.length ? "..." : "";
  throw damaged(`its type is ${String.fromCodePoint(...shown)}${rest}, not ${signature}`);
}

/** Lays a block out, all but its checksum. */
export function layBlock(
  Buffer: new (bytes: number) => ArrayBufferLike,
  signature: string,
  count: number,
  columns: ArrayBufferView[],
): Uint8Array {
  const text = codePointsOf(signature);
  const parts = [new Uint32Array([MAGIC, VERSION, 0, count, text.length]), text, ...columns];
  let offset = 0;
  for (const part of parts) offset += padded(part.byteLength);
  const block = new Uint8Array(new Buffer(offset));
  offset = 0;
  for (const part of parts) {
    block.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += padded(part.byteLength);
  }
  return block;
}

export function encodeBlock(signature: string, count: number, columns: ArrayBufferView[]): Uint8Array {
  const block = layBlock(ArrayBuffer, signature, count, columns);
  const words = new Uint32Array(block.buffer);
  words[2] = checksum(words);
  return block;
}

/** Hands out a block's columns in order. They are views: copy what must outlive the bytes. */
export class BlockReader {
  readonly count: number;
  private readonly bytes: Uint8Array;
  private offset = 0;

  /** A `shared` block has no checksum, so that it opens in constant time. */
  constructor(bytes: Uint8Array, signature: string, form?: "shared") {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError(`Expected a Uint8Array, not ${describe(bytes)}`);
    bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    // Typed arrays must be aligned.
    this.bytes = bytes = bytes.byteOffset % 8 ? bytes.slice() : bytes;
    const [magic, version, sum, count, length] = this.column(Uint32Array, 5);
    if (magic !== MAGIC) throw damaged("wrong magic number, so fu-gen did not write them");
    if (version !== VERSION)
      throw damaged(`unknown version ${String(version)} of the format, which needs a newer fu-gen`);
    const words = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.byteLength / 4);
    if (!form && sum !== checksum(words)) throw damaged("wrong checksum, so they are truncated or altered");
    this.count = count!;
    checkSignature(this.column(Uint32Array, length), signature);
  }

  /** The length is checked against the bytes at hand, so a forged count allocates nothing. */
  column<A>(Type: TypedArrayType<A>, length: number = this.count): A {
    const { bytes, offset } = this;
    this.offset += padded(length * Type.BYTES_PER_ELEMENT);
    if (this.offset > bytes.byteLength) throw damaged("they end too soon, so they are truncated or altered");
    return new Type(bytes.buffer, bytes.byteOffset + offset, length);
  }

  /** Throws unless every byte was read and the block gave `size` items. */
  finish(size: number): void {
    if (size !== this.count || this.offset !== this.bytes.byteLength)
      throw damaged(`wrong number of entries: they do not hold ${String(this.count)} distinct ones`);
  }
}

/** Makes the named methods of a view of shared memory throw. The class need not have them all. */
export function forbidChanges<View extends object>(view: View, methods: string[]): View {
  for (const method of methods) {
    Object.defineProperty(view, method, {
      value(): never {
        throw new TypeError("A view of shared memory is read-only; clone() it to change it");
      },
    });
  }
  return view;
}

/** A byte other than 0 or 1 would read as true, and yet not be found as true. */
export function readBooleans(reader: BlockReader): Uint8Array {
  const column = reader.column(Uint8Array);
  let bits = 0;
  for (let index = 0; index < column.length; index++) bits |= column[index]!;
  if (bits > 1) throw damaged("a boolean is neither 0 nor 1");
  return column;
}
