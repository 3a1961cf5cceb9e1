// Allocates the arrays that the collections live in.

export interface TypedArrayType<A> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): A;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): A;
}

/** V8 ends the process, with no exception, if a plain array outgrows this. */
const MAX_ARRAY_LENGTH = 134_217_700;
/** V8 makes a longer `new Array(length)` a dictionary. */
const MAX_FLAT_LENGTH = 33_554_432;

/** Rounds up to where a typed array of any type may start. */
export function padded(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

/** Serves classes that an earlier release wrote to this folder. */
export function pooledArray<A>(Type: TypedArrayType<A>, length: number): A {
  return new Type(length);
}

/** A typed array of over 64 bytes takes longer to create than to fill, so a short one skips every other size. */
export function growthFactor(capacity: number): number {
  return capacity >= 16 && capacity < 1024 ? 4 : 2;
}

export function filledArray<T>(length: number, value: T): T[] {
  if (length <= 64) {
    // Calling `fill` takes longer than this loop.
    const array = new Array<T>(length);
    for (let index = 0; index < length; index++) array[index] = value;
    return array;
  }
  if (length <= MAX_FLAT_LENGTH) return new Array<T>(length).fill(value);
  if (length > MAX_ARRAY_LENGTH) throw new RangeError(`An array cannot hold ${String(length)} references`);
  return filledArray(MAX_FLAT_LENGTH, value).concat(filledArray(length - MAX_FLAT_LENGTH, value));
}
