// The byte order of files, and values that are split between chunks.

import { endianness } from "node:os";
import { describe } from "./support-errors.js";
import type { InputFile } from "./support-files.js";
import type { ByteOrderOptions } from "./support-io-options.js";
import { copySafeLongs, safeintsAsLongs, unsafeLong } from "./support-safeints.js";
import { bytesOf } from "./support-streams.js";
import { type BatchDecoder, CHUNK_BYTES, scratchBytes } from "./support-transfer.js";

interface Cells extends ArrayBufferView {
  readonly BYTES_PER_ELEMENT: number;
}

export type ByteOrder = "BE" | "LE";

export function byteOrderOf(options: ByteOrderOptions): ByteOrder {
  const littleEndian: unknown = options.littleEndian;
  if (littleEndian === undefined || typeof littleEndian === "boolean") return littleEndian ? "LE" : "BE";
  throw new TypeError(`littleEndian must be true or false, not ${describe(littleEndian)}`);
}

function isNative(width: number, order: ByteOrder): boolean {
  return width === 1 || endianness() === order;
}

/** Turns the bytes of the values from the file's order into the machine's, or back. */
function swapOrder(bytes: Uint8Array, width: number, order: ByteOrder): void {
  if (isNative(width, order)) return;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (width === 2) buffer.swap16();
  else if (width === 4) buffer.swap32();
  else buffer.swap64();
}

/** The values as a file has them: in their own memory, or else in the room that `scratchBytes` gives. */
export function bytesInOrder(values: Cells, order: ByteOrder): Uint8Array {
  if (isNative(values.BYTES_PER_ELEMENT, order)) return bytesOf(values);
  const bytes = scratchBytes(values.byteLength);
  bytes.set(bytesOf(values));
  swapOrder(bytes, values.BYTES_PER_ELEMENT, order);
  return bytes;
}

/** Safe integers as the longs of a file, in the room that `scratchBytes` gives. */
export function longsInOrder(values: Float64Array, order: ByteOrder): Uint8Array {
  const bytes = scratchBytes(values.byteLength);
  safeintsAsLongs(values, new BigInt64Array(bytes.buffer, bytes.byteOffset, values.length));
  swapOrder(bytes, 8, order);
  return bytes;
}

/** How many values there are in `size` bytes. Throws if the last one is cut short. */
export function wholeValues(size: number, width: number, source: string): number {
  if (size % width === 0) return size / width;
  throw new RangeError(
    `${source} is truncated or of another type: ${String(size)} bytes are not a multiple of ${String(width)}`,
  );
}

/** Memory that the caller must fill. It is not zeroed first, unless it is too large for a `Buffer`. */
export function unfilledMemory(size: number): ArrayBufferLike {
  return size < 2 ** 31 ? Buffer.allocUnsafeSlow(size).buffer : new ArrayBuffer(size);
}

/** Fills the array from the file. Each chunk is converted while it is still in the cache. */
export function readValues<Values extends Cells>(file: InputFile, values: Values, order: ByteOrder): Values {
  for (let done = 0; done < values.byteLength; done += CHUNK_BYTES) {
    const length = Math.min(CHUNK_BYTES, values.byteLength - done);
    const bytes = new Uint8Array(values.buffer, values.byteOffset + done, length);
    file.fill(bytes);
    swapOrder(bytes, values.BYTES_PER_ELEMENT, order);
    file.progress.advance(bytes.length);
  }
  return values;
}

export class BinaryDecoder<Batch extends Cells> implements BatchDecoder<Batch> {
  private readonly width: number;
  private readonly source: string;
  private readonly batchOf: (buffer: ArrayBuffer) => Batch;
  private readonly order: ByteOrder;
  /** The first bytes of a value that the last chunk did not finish. */
  private rest: Uint8Array = new Uint8Array(0);
  private size = 0;

  constructor(
    width: number,
    source: string,
    batchOf: (buffer: ArrayBuffer) => Batch,
    order: ByteOrder = "BE",
  ) {
    this.width = width;
    this.source = source;
    this.batchOf = batchOf;
    this.order = order;
  }

  *push(chunk: Uint8Array | string): Generator<Batch, void> {
    if (typeof chunk === "string") {
      throw new TypeError(`${this.source} gives strings, not bytes: open it without an encoding`);
    }
    this.size += chunk.length;
    const available = this.rest.length + chunk.length;
    if (available < this.width) {
      this.rest = Uint8Array.of(...this.rest, ...chunk);
      return;
    }
    const buffer = new ArrayBuffer(available - (available % this.width));
    const bytes = new Uint8Array(buffer);
    const used = bytes.length - this.rest.length;
    bytes.set(this.rest);
    bytes.set(chunk.subarray(0, used), this.rest.length);
    this.rest = chunk.slice(used);
    for (let from = 0; from < bytes.length; from += CHUNK_BYTES) {
      swapOrder(bytes.subarray(from, from + CHUNK_BYTES), this.width, this.order);
    }
    yield this.batchOf(buffer);
  }

  end(): Batch[] {
    wholeValues(this.size, this.width, this.source);
    return [];
  }
}

/** Reads longs as numbers. It gives all the values before one that is past the safe range, and then throws. */
export class SafeintDecoder implements BatchDecoder<Float64Array> {
  private readonly source: string;
  private readonly longs: BinaryDecoder<BigInt64Array>;
  private done = 0;

  constructor(source: string, order: ByteOrder) {
    this.source = source;
    this.longs = new BinaryDecoder(8, source, (buffer) => new BigInt64Array(buffer), order);
  }

  *push(chunk: Uint8Array | string): Generator<Float64Array, void> {
    for (const longs of this.longs.push(chunk)) {
      const values = new Float64Array(longs.buffer);
      const count = copySafeLongs(longs, values);
      this.done += count;
      if (count === values.length) {
        yield values;
        continue;
      }
      if (count > 0) yield values.slice(0, count);
      throw unsafeLong(this.source, this.done, longs[count]!);
    }
  }

  end(): Float64Array[] {
    this.longs.end();
    return [];
  }
}

/** For modules of earlier releases, as are the next two. */
export const BigEndianDecoder: typeof BinaryDecoder = BinaryDecoder;

export function bigEndianBytes(values: Cells): Uint8Array {
  return bytesInOrder(values, "BE");
}

export function readBigEndian<Values extends Cells>(file: InputFile, values: Values): Values {
  return readValues(file, values, "BE");
}
