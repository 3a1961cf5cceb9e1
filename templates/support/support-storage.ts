// Writes and reads the blocks of toBytes() and share().

import { padded, type TypedArrayType } from "./support-memory.js";

// A block is a header, a signature and columns, each padded to 8 bytes. The header is five 32-bit words: the
// magic number, the version, the checksum, the count of items and the length of the signature.
// All is copied as it lies in memory, so a block in the other byte order fails on its magic number.
const MAGIC = 0x4e475546; // "FUGN"
const VERSION = 1;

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

/** Lays a block out, all but its checksum. */
export function layBlock(
  Buffer: new (bytes: number) => ArrayBufferLike,
  signature: string,
  count: number,
  columns: ArrayBufferView[],
): Uint8Array {
  const text = Uint32Array.from(signature, (character) => character.codePointAt(0)!);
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
  private offset: number = 0;

  /** A `shared` block has no checksum, so that it opens in constant time. */
  constructor(bytes: Uint8Array, signature: string, form?: "shared") {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("Expected a Uint8Array");
    // Typed arrays must be aligned.
    this.bytes = bytes = bytes.byteOffset % 8 ? new Uint8Array(bytes) : bytes;
    const [magic, version, sum, count, length] = this.column(Uint32Array, 5);
    if (magic !== MAGIC) throw damaged("wrong magic number");
    if (version !== VERSION) throw damaged(`unknown version ${version}`);
    const words = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.byteLength / 4);
    if (!form && sum !== checksum(words)) throw damaged("truncated or altered");
    this.count = count!;
    const found = String.fromCodePoint(...this.column(Uint32Array, length));
    if (found !== signature) throw damaged(`its type is ${found}, not ${signature}`);
  }

  /** The length is checked against the bytes at hand, so a forged count allocates nothing. */
  column<A>(Type: TypedArrayType<A>, length: number = this.count): A {
    const { bytes, offset } = this;
    this.offset += padded(length * Type.BYTES_PER_ELEMENT);
    if (this.offset > bytes.byteLength) throw damaged("truncated or altered");
    return new Type(bytes.buffer, bytes.byteOffset + offset, length);
  }

  /** Throws unless every byte was read and the block gave `size` items. */
  finish(size: number): void {
    if (size !== this.count || this.offset !== this.bytes.byteLength)
      throw damaged("wrong number of entries");
  }
}

/** Makes the named methods of a view of shared memory throw. */
export function forbidChanges<View extends object>(view: View, methods: string[]): View {
  for (const method of methods) {
    Object.defineProperty(view, method, {
      value(): never {
        throw new TypeError("The view is read-only");
      },
    });
  }
  return view;
}
