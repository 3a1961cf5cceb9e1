// The byte order of Java's DataOutput, and values that are split between chunks.

import { endianness } from "node:os";
import type { InputFile } from "./support-files.js";
import { bytesOf } from "./support-streams.js";
import { type BatchDecoder, CHUNK_BYTES, scratchBytes } from "./support-transfer.js";

interface Cells extends ArrayBufferView {
  readonly BYTES_PER_ELEMENT: number;
}

/** Turns the bytes of the values from the file's order into the machine's, or back. */
function swapOrder(bytes: Uint8Array, width: number): void {
  if (width === 1 || endianness() === "BE") return;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (width === 2) buffer.swap16();
  else if (width === 4) buffer.swap32();
  else buffer.swap64();
}

/** The values as a file has them, in the room that `scratchBytes` gives. */
export function bigEndianBytes(values: Cells): Uint8Array {
  const bytes = scratchBytes(values.byteLength);
  bytes.set(bytesOf(values));
  swapOrder(bytes, values.BYTES_PER_ELEMENT);
  return bytes;
}

/** How many values there are in `size` bytes. Throws if the last one is cut short. */
export function wholeValues(size: number, width: number, source: string): number {
  if (size % width === 0) return size / width;
  throw new RangeError(
    `${source} is truncated or of another type: ${size} bytes are not a multiple of ${width}`,
  );
}

/** Memory that the caller must fill. It is not zeroed first, unless it is too large for a `Buffer`. */
export function unfilledMemory(size: number): ArrayBufferLike {
  return size < 2 ** 31 ? Buffer.allocUnsafeSlow(size).buffer : new ArrayBuffer(size);
}

/** Fills the array from the file. Each chunk is converted in the cache, so the array is touched only once. */
export function readBigEndian<Values extends Cells>(file: InputFile, values: Values): Values {
  for (let done = 0; done < values.byteLength; done += CHUNK_BYTES) {
    const bytes = scratchBytes(Math.min(CHUNK_BYTES, values.byteLength - done));
    file.fill(bytes);
    swapOrder(bytes, values.BYTES_PER_ELEMENT);
    new Uint8Array(values.buffer, values.byteOffset + done, bytes.length).set(bytes);
    file.progress.advance(bytes.length);
  }
  return values;
}

export class BigEndianDecoder<Batch extends Cells> implements BatchDecoder<Batch> {
  private readonly width: number;
  private readonly source: string;
  private readonly batchOf: (buffer: ArrayBuffer) => Batch;
  /** The first bytes of a value that the last chunk did not finish. */
  private rest: Uint8Array = new Uint8Array(0);
  private size = 0;

  constructor(width: number, source: string, batchOf: (buffer: ArrayBuffer) => Batch) {
    this.width = width;
    this.source = source;
    this.batchOf = batchOf;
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
      swapOrder(bytes.subarray(from, from + CHUNK_BYTES), this.width);
    }
    yield this.batchOf(buffer);
  }

  end(): Batch[] {
    wholeValues(this.size, this.width, this.source);
    return [];
  }
}
