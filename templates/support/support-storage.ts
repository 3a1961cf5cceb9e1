// Writes and reads the blocks of toBytes() and share().

import type { TypedArrayType } from "./support-memory.js";

// A block is a header, a signature, columns and a checksum; each part is padded to 8 bytes.
const MAGIC = 0x4e475546; // "FUGN"
const VERSION = 1;
const HEADER_BYTES = 32;
const TRAILER_BYTES = 8;

function padded(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

/** MurmurHash3 (x86, 32 bits, seed 0) of all that precedes the trailer. */
function checksum(block: DataView): bigint {
  const length = block.byteLength - TRAILER_BYTES;
  let hash = 0;
  for (let offset = 0; offset < length; offset += 4) {
    const word = Math.imul(block.getInt32(offset, true), 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + 0xe6546b64) | 0;
  }
  hash ^= length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return BigInt((hash ^ (hash >>> 16)) >>> 0);
}

export function damaged(fault: string): Error {
  return new Error(`Cannot read the stored collection: ${fault}`);
}

/** Lays a block out, all but its checksum. Its `count` items start at `first` among `total`. */
export function layBlock(
  Buffer: new (bytes: number) => ArrayBufferLike,
  signature: string,
  count: number,
  columns: ArrayBufferView[],
  first: number = 0,
  total: number = count,
): DataView {
  const parts = [Uint16Array.from(signature.split(""), (unit) => unit.charCodeAt(0)), ...columns];
  const length = parts.reduce((sum, part) => sum + padded(part.byteLength), HEADER_BYTES + TRAILER_BYTES);
  const block = new DataView(new Buffer(length));
  // Columns are copied as they lie in memory, so the magic number is too: a big-endian block is refused.
  new Uint32Array(block.buffer)[0] = MAGIC;
  block.setUint16(4, VERSION, true);
  block.setUint16(6, signature.length, true);
  [count, first, total].forEach((number, index) => block.setBigUint64(8 + 8 * index, BigInt(number), true));
  let offset = HEADER_BYTES;
  for (const { buffer, byteOffset, byteLength } of parts) {
    new Uint8Array(block.buffer, offset).set(new Uint8Array(buffer, byteOffset, byteLength));
    offset += padded(byteLength);
  }
  return block;
}

export function encodeBlock(
  signature: string,
  count: number,
  columns: ArrayBufferView[],
  first?: number,
  total?: number,
): Uint8Array {
  const block = layBlock(ArrayBuffer, signature, count, columns, first, total);
  block.setBigUint64(block.byteLength - TRAILER_BYTES, checksum(block), true);
  return new Uint8Array(block.buffer);
}

/** Hands out a block's columns in order. They are views: copy what must outlive the bytes. */
export class BlockReader {
  readonly count: number;
  readonly first: number;
  readonly total: number;
  private readonly block: DataView;
  private offset: number = HEADER_BYTES;

  /** A `chunk` may be part of a collection. A `shared` block has no checksum, to open in constant time. */
  constructor(bytes: Uint8Array, signature: string, form?: "chunk" | "shared") {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("Expected a Uint8Array");
    // Typed arrays must be aligned.
    const { buffer, byteOffset, byteLength } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
    const block = (this.block = new DataView(buffer, byteOffset, byteLength));
    if (byteLength < HEADER_BYTES + TRAILER_BYTES) throw damaged("the bytes are truncated");
    if (block.getUint32(0, true) !== MAGIC) throw damaged("wrong magic number");
    const version = block.getUint16(4, true);
    if (version !== VERSION) throw damaged(`format version ${version} needs a newer fu-gen`);
    if (form !== "shared" && block.getBigUint64(byteLength - TRAILER_BYTES, true) !== checksum(block)) {
      throw damaged("wrong checksum, so the bytes are truncated or altered");
    }
    const found = String.fromCharCode(...this.column(Uint16Array, block.getUint16(6, true)));
    if (found !== signature) throw damaged(`its type is ${found}, not ${signature}`);
    const numberAt = (offset: number): number => Number(block.getBigUint64(offset, true));
    this.count = numberAt(8);
    this.first = numberAt(16);
    this.total = numberAt(24);
    if (!form && this.count !== this.total) throw damaged("it is one chunk of several");
  }

  /** The length is checked against the bytes at hand, so a forged count allocates nothing. */
  column<A>(Type: TypedArrayType<A>, length: number = this.count): A {
    const { block, offset } = this;
    this.offset += padded(length * Type.BYTES_PER_ELEMENT);
    if (this.offset > block.byteLength - TRAILER_BYTES) throw damaged("its count exceeds its bytes");
    return new Type(block.buffer, block.byteOffset + offset, length);
  }

  /** Throws unless every byte was read and the block gave `size` items. */
  finish(size: number): void {
    if (size !== this.count || this.offset !== this.block.byteLength - TRAILER_BYTES) {
      throw damaged(`its content is not ${this.count} distinct entries`);
    }
  }
}

/** Makes the named methods of a view of shared memory throw. */
export function forbidChanges<View extends object>(view: View, methods: string[]): View {
  const value = (): never => {
    throw new TypeError("A view of shared memory is read-only; clone() it to change it");
  };
  for (const method of methods) Object.defineProperty(view, method, { value });
  return view;
}
