// The size rules and argument checks of the big structures, and the reading of their chunks.

import { checkCount, describe } from "./support-errors.js";
import { isIterable } from "./support-options.js";
import { BlockReader, damaged, encodeBlock } from "./support-storage.js";

/** Past these, allocating segments would only exhaust the address space, slowly. */
const MAX_BIG_LENGTH = 17_592_186_044_416;
const MAX_SEGMENTS = 4_194_304;

/** How many segments `length` elements need. Throws if no machine could hold them. */
export function segmentCount(length: number, segmentSize: number): number {
  const count = Math.ceil(length / segmentSize);
  if (length <= MAX_BIG_LENGTH && count <= MAX_SEGMENTS) return count;
  throw new RangeError(`There is no memory for ${String(length)} elements`);
}

/** Doubles up to one segment. From there on nothing is copied, so whole segments, an eighth more, will do. */
export function grownBigLength(length: number, needed: number, segmentSize: number): number {
  if (needed <= segmentSize) return Math.min(Math.max(needed, 2 * length, 8), segmentSize);
  return Math.ceil(Math.max(needed, length + length / 8) / segmentSize) * segmentSize;
}

/** Six standard deviations: by this much chance almost never fills one of a set's segments over their average. */
function spreadAround(average: number): number {
  return 6 * Math.sqrt(average) + 6;
}

/** How many elements a set's segments may average, so that none outgrows its room. */
export function shareOf(room: number): number {
  return Math.max(Math.floor(room - spreadAround(room)), room >> 1, 1);
}

/** The room that each segment of a set needs, for all of them to hold `count` elements. */
export function roomInEach(count: number, segments: number): number {
  if (segments === 1 || count === 0) return count;
  return Math.ceil(count / segments + spreadAround(count / segments));
}

/** The power of two of segments that a set of `count` elements needs. Throws if no machine could hold them. */
export function segmentsToHold(count: number, share: number, segmentSize: number): number {
  let segments = 1;
  while (segments * share < count) segments *= 2;
  if (segments <= MAX_SEGMENTS && segments * segmentSize <= MAX_BIG_LENGTH) return segments;
  throw new RangeError(`There is no memory for ${String(count)} elements`);
}

/** Serves big sets that an earlier release wrote to this folder. */
export function bigSlotsFor(count: number, loadFactor: number): number {
  let slots = 2;
  while (slots * loadFactor < count) slots *= 2;
  if (slots <= MAX_BIG_LENGTH) return slots;
  throw new RangeError(`There is no memory for ${String(count)} elements`);
}

/** Serves big arrays that an earlier release wrote to this folder. */
export function clampedIndex(index: number, length: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length);
}

/** Throws unless every segment but the last is full, and that one is not empty. Returns their total length. */
export function checkSegments(segments: readonly ArrayLike<unknown>[], segmentSize: number): number {
  return segments.reduce((total: number, { length }, index) => {
    const isLast = index === segments.length - 1;
    if (length === segmentSize || (isLast && length > 0 && length < segmentSize)) return total + length;
    throw new RangeError(
      `Segment ${String(index)} has ${String(length)} elements, not ${isLast ? "1 to " : ""}${String(segmentSize)}`,
    );
  }, 0);
}

/** Throws unless there are as many segments as `length` elements need. Returns `length`. */
export function checkSegmentCount(segments: unknown, length: number, segmentSize: number): number {
  if (!Array.isArray(segments))
    throw new TypeError(`Expected an array of segments, not ${describe(segments)}`);
  const count = segmentCount(checkCount(length, "length"), segmentSize);
  if (segments.length === count) return length;
  throw new RangeError(
    `${String(length)} elements take ${String(count)} segments, not ${String(segments.length)}`,
  );
}

/** The `preserve` argument, by default `length`. The index and the array that `forEach` adds do not count as one. */
export function preservedCount(rest: readonly (number | undefined)[], length: number): number {
  const [preserve = length] = rest.length === 1 ? rest : [];
  if (checkCount(preserve, "preserve") <= length) return preserve;
  throw new RangeError(`Cannot preserve ${String(preserve)} elements of ${String(length)}`);
}

/** Whether writing to one of `targets` may change one of `sources`. */
export function sharesMemory(targets: readonly object[], sources: readonly object[]): boolean {
  const memoryOf = (array: object): object => (ArrayBuffer.isView(array) ? array.buffer : array);
  const written = new Set(targets.map(memoryOf));
  return sources.some((source) => written.has(memoryOf(source)));
}

/** A block whose `count` items start at `first` among `total`. One that has them all is a plain block. */
export function encodeChunk(
  signature: string,
  count: number,
  columns: ArrayBufferView[],
  first: number,
  total: number,
): Uint8Array {
  if (count === total) return encodeBlock(signature, count, columns);
  return encodeBlock(`${signature} chunk`, count, [BigUint64Array.from([first, total], BigInt), ...columns]);
}

/** The fifth word of a block's header, in code points. `BlockReader` refuses whatever has none. */
function signatureLengthOf(bytes: Uint8Array): number | undefined {
  if (!ArrayBuffer.isView(bytes) || bytes.byteLength < 20) return undefined;
  return new Uint32Array(new Uint8Array(bytes.buffer, bytes.byteOffset + 16, 4).slice().buffer)[0];
}

/** Reads either form that `encodeChunk` writes. */
export class ChunkReader extends BlockReader {
  readonly first: number;
  readonly total: number;

  constructor(bytes: Uint8Array, signature: string) {
    // The length of the signature tells the two forms apart.
    const isPart = signatureLengthOf(bytes) === Array.from(`${signature} chunk`).length;
    super(bytes, isPart ? `${signature} chunk` : signature);
    const [first = 0, total = this.count] = isPart ? Array.from(this.column(BigUint64Array, 2), Number) : [];
    this.first = first;
    this.total = total;
  }
}

/** Opens each chunk in turn. Throws unless they are all the chunks of one collection, in order. */
export function* readChunks(
  chunks: Uint8Array | Iterable<Uint8Array>,
  signature: string,
): Generator<ChunkReader, void> {
  if (typeof chunks !== "object" || !isIterable(chunks)) {
    throw new TypeError(`Expected a Uint8Array or an iterable of them, not ${describe(chunks)}`);
  }
  let next = 0;
  let total: number | undefined;
  for (const chunk of ArrayBuffer.isView(chunks) ? [chunks] : chunks) {
    const reader = new ChunkReader(chunk, signature);
    const { first, count } = reader;
    if (total !== undefined && reader.total !== total)
      throw damaged("the chunks are of different collections");
    if (first < next || next === total)
      throw damaged(`the chunk at element ${String(first)} is repeated or out of order`);
    if (first > next) throw damaged(`the chunk at element ${String(next)} is missing or out of order`);
    total = reader.total;
    next += count;
    if (next > total) throw damaged("more elements than their total");
    yield reader;
  }
  if (next !== total) throw damaged(`the chunk at element ${String(next)} is missing`);
}
