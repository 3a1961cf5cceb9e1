import { SAMPLES, seededRandom } from "../support/samples.js";

const TYPED_ARRAYS = {
  boolean: Uint8Array,
  byte: Int8Array,
  short: Int16Array,
  int: Int32Array,
  ubyte: Uint8Array,
  ushort: Uint16Array,
  uint: Uint32Array,
  char: Uint16Array,
  long: BigInt64Array,
  ulong: BigUint64Array,
  float: Float32Array,
  double: Float64Array,
  safeint: Float64Array,
};

/** How the sorting tests make and read the arrays of a type, and the order that they expect. */
export function columnsOf(type: string) {
  const sample = SAMPLES[type];
  const Typed = TYPED_ARRAYS[type];
  const read = (array) => (type === "boolean" ? Array.from(array, Boolean) : Array.from(array));
  /** Values from all bit patterns, NaNs of either sign included. */
  const noise = (length: number, seed = 1) => {
    const random = seededRandom(seed);
    if (!Typed) return Array.from({ length }, () => sample.nth(random() % 5000));
    if (type === "safeint") return Typed.from({ length }, () => ((random() | 0) >> 11) * 2 ** 32 + random());
    const bytes = new Uint8Array(length * Typed.BYTES_PER_ELEMENT);
    for (let index = 0; index < bytes.length; index++)
      bytes[index] = random() & (type === "boolean" ? 1 : 255);
    return new Typed(bytes.buffer);
  };
  return {
    Typed,
    noise,
    read,
    /** A typed array starts within its buffer, as a view does. */
    make: (values) => (Typed ? Typed.from([sample.zero, ...values]).subarray(1) : [...values]),
    compare: (a, b) => sample.compare(a, b) || +Object.is(b, -0) - +Object.is(a, -0),
    isOrdered: Typed !== undefined || type === "string",
  };
}

/** Whether they are typed arrays of one class with the same bytes. */
function areCopies(actual, expected) {
  if (!ArrayBuffer.isView(actual) || actual.constructor !== expected.constructor) return false;
  const [left, right] = [actual, expected].map(
    (view) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
  );
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return index === left.length && index === right.length;
}

/** Where two long arrays first differ, or -1. Far quicker than a deep comparison. */
export function firstDifference(actual, expected) {
  // The loop below sees every sort of array, which makes it slow.
  if (areCopies(actual, expected)) return -1;
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    if (!Object.is(actual[index], expected[index])) return index;
  }
  return -1;
}
