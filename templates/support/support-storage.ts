// Writes and reads the blocks of toBytes() and share().

import { padded, type TypedArrayType } from "./support-memory.js";

// A block is a header, a signature, columns and a trailer; each part is padded to 8 bytes.
// All is copied as it lies in memory, the magic number too, so the other byte order is refused.
const MAGIC = 0x4e475546; // "FUGN"
const VERSION = 1;
const TRAILER_BYTES = 8;

/** Over all words but the last. Each step is reversible, so a change within one word always shows. */
function checksum(words: Int32Array): number {
  let sum = 0;
  for (let index = 0; index < words.length - 1; index++) {
    sum = Math.imul(sum ^ words[index]!, 0x2c1b3c6d);
    sum ^= sum >>> 15;
  }
  return sum;
}

export function damaged(fault: string): Error {
  return new Error(`Cannot read the bytes: ${fault}`);
}

/** Lays a block out, all but its checksum. Its `count` items start at `first` among `total`. */
export function layBlock(
  Buffer: new (bytes: number) => ArrayBufferLike,
  signature: string,
  count: number,
  columns: ArrayBufferView[],
  first: number = 0,
  total: number = count,
): Uint8Array {
  const parts = [
    new Int32Array([MAGIC, VERSION]),
    BigUint64Array.from([count, first, total, signature.length], BigInt),
    Uint16Array.from(signature.split(""), (unit) => unit.charCodeAt(0)),
    ...columns,
  ];
  let offset = 0;
  for (const part of parts) offset += padded(part.byteLength);
  const block = new Uint8Array(new Buffer(offset + TRAILER_BYTES));
  offset = 0;
  for (const part of parts) {
    block.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += padded(part.byteLength);
  }
  return block;
}

export function encodeBlock(
  ...content: [signature: string, count: number, columns: ArrayBufferView[], first?: number, total?: number]
): Uint8Array {
  const block = layBlock(ArrayBuffer, ...content);
  const words = new Int32Array(block.buffer);
  words[words.length - 1] = checksum(words);
  return block;
}

/** Hands out a block's columns in order. They are views: copy what must outlive the bytes. */
export class BlockReader {
  readonly count: number;
  readonly first: number;
  readonly total: number;
  private readonly bytes: Uint8Array;
  private offset: number = 0;

  /** A `chunk` may be part of a collection. A `shared` block has no checksum, to open in constant time. */
  constructor(bytes: Uint8Array, signature: string, form?: "chunk" | "shared") {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("Expected a Uint8Array");
    // Typed arrays must be aligned.
    this.bytes = bytes = bytes.byteOffset % 8 ? new Uint8Array(bytes) : bytes;
    const [magic, version] = this.column(Int32Array, 2);
    if (magic !== MAGIC) throw damaged("wrong magic number");
    if (version !== VERSION) throw damaged(`unknown format version ${version}`);
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.byteLength / 4);
    if (form !== "shared" && words[words.length - 1] !== checksum(words))
      throw damaged("truncated or altered");
    const [count, first, total, length] = Array.from(this.column(BigUint64Array, 4), Number);
    const found = Array.from(this.column(Uint16Array, length), (unit) => String.fromCharCode(unit)).join("");
    if (found !== signature) throw damaged(`its type is ${found}, not ${signature}`);
    if (!form && count !== total) throw damaged("only a chunk");
    this.count = count!;
    this.first = first!;
    this.total = total!;
  }

  /** The length is checked against the bytes at hand, so a forged count allocates nothing. */
  column<A>(Type: TypedArrayType<A>, length: number = this.count): A {
    const { bytes, offset } = this;
    this.offset += padded(length * Type.BYTES_PER_ELEMENT);
    if (this.offset + TRAILER_BYTES > bytes.byteLength) throw damaged("truncated or altered");
    return new Type(bytes.buffer, bytes.byteOffset + offset, length);
  }

  /** Throws unless every byte was read and the block gave `size` items. */
  finish(size: number): void {
    if (size !== this.count || this.offset + TRAILER_BYTES !== this.bytes.byteLength) {
      throw damaged("wrong number of entries");
    }
  }
}

/** Makes the named methods of a view of shared memory throw. */
export function forbidChanges<View extends object>(view: View, methods: string[]): View {
  for (const method of methods) {
    (view as Record<string, unknown>)[method] = (): never => {
      throw new TypeError("A view is read-only");
    };
  }
  return view;
}
