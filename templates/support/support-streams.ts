// Tells binary data from other arguments, for the byte streams and the functions for files.

import { describe } from "./support-errors.js";

/** A `Uint8Array`, a `Buffer`, or any other memory, taken as its bytes. */
export type BinaryData = ArrayBufferView | ArrayBufferLike;

export function isBytes(value: unknown): value is BinaryData {
  return ArrayBuffer.isView(value) || /ArrayBuffer]$/.test(Object.prototype.toString.call(value));
}

/** A plain `Uint8Array` on the same memory. */
export function bytesOf(value: BinaryData): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (isBytes(value)) return new Uint8Array(value);
  throw new TypeError(`Expected bytes, such as a Uint8Array, not ${describe(value)}`);
}

export function notAByte(value: unknown): Error {
  if (typeof value === "number")
    return new RangeError(`A byte is an integer from -128 to 255, not ${String(value)}`);
  return new TypeError(`Expected a byte or a Uint8Array, not ${describe(value)}`);
}

export function tooFewBytes(wanted: number, left: number): Error {
  return new RangeError(`Cannot skip ${String(wanted)} bytes: the stream ends after ${String(left)} more`);
}

export function checkOutput(output: unknown): void {
  if (typeof (output as { write?: unknown } | undefined)?.write === "function") return;
  throw new TypeError(`Expected an output with write(bytes), such as a stream, not ${describe(output)}`);
}

/** How long an array may be depends on the engine and on its memory, so only trying tells. */
export function roomToRead(count: number): Uint8Array {
  try {
    return new Uint8Array(count);
  } catch {
    throw new RangeError(`${String(count)} bytes do not fit in one array: use read or transferTo`);
  }
}
