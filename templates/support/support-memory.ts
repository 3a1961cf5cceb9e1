// Allocates the arrays that the collections live in.

export interface TypedArrayType<A> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): A;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): A;
}

const SLAB_BYTES = 16_384;
/** V8 ends the process, with no exception, if a plain array outgrows this. */
const MAX_ARRAY_LENGTH = 134_217_700;
/** V8 makes a longer `new Array(length)` a dictionary. */
const MAX_FLAT_LENGTH = 33_554_432;

let slab: ArrayBuffer;
let slabUsed = Infinity;

/** Rounds up to where a typed array of any type may start. */
export function padded(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

/**
 * A zeroed typed array. A buffer of its own costs more than filling a small collection, so small arrays are
 * cut from a shared slab, which is freed with the last of them. Never hand such an array to the user.
 */
export function pooledArray<A>(Type: TypedArrayType<A>, length: number): A {
  const bytes = padded(length * Type.BYTES_PER_ELEMENT);
  if (bytes > SLAB_BYTES / 2) return new Type(length);
  if (slabUsed + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  slabUsed += bytes;
  return new Type(slab, slabUsed - bytes, length);
}

export function filledArray<T>(length: number, value: T): T[] {
  if (length <= 64) {
    // Calling `fill` takes longer than this loop.
    const array = new Array<T>(length);
    for (let index = 0; index < length; index++) array[index] = value;
    return array;
  }
  if (length <= MAX_FLAT_LENGTH) return new Array<T>(length).fill(value);
  if (length > MAX_ARRAY_LENGTH) throw new RangeError(`An array cannot hold ${length} references`);
  return filledArray(MAX_FLAT_LENGTH, value).concat(filledArray(length - MAX_FLAT_LENGTH, value));
}
