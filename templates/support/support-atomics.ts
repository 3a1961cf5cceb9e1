// The buffer of a table that several threads write: its header, and the counters from which its size comes.

import { checkCount, describe } from "./support-errors.js";
import { checkLoadFactor, foldSeed } from "./support-hash-table.js";
import { padded, type TypedArrayType } from "./support-memory.js";
import { distinctCount } from "./support-options.js";

// A buffer is a header, the counters, the slots, and in some maps a byte for each slot. The header never changes.
// Its words are the magic number, the layout, the room, the number of slots, the seed, and the type as text.
const SHARED_MAGIC = 0x53475546; // "FUGS"
/** Goes up whenever the cells or hashes change, so that no class misreads the buffer of another release. */
const SHARED_LAYOUT = 2;
const TYPE_WORD = 5;
const HEADER_WORDS = 32;
const PAGE_WORDS = 1024;
const MAX_SHARED_SLOTS = 536_870_912;

// One counter would make the processors pass its cache line around. So each handle counts in one of several
// stripes, 128 bytes apart. The first 128 bytes have the two counters that all handles use.
const OWN_STRIPES = 16;
const COMMON_STRIPES = 16;
const STRIPE_WORDS = 32;
const COUNTER_WORDS = 1056;
const SLOTS_OFFSET = 4352;
const HANDLES = 0;
/** The entries that the stripes have reported, which each does after every `ROUGH_STEP` of them. */
export const ROUGH_COUNT = 1;
export const ROUGH_STEP = 32;
/** More than all the stripes can have left to report. */
export const ROUGH_LAG = 1024;
/** In a stripe, this word counts the entries added. The word before it counts those, and the attempts under way. */
export const ADDED_COUNT = 1;
/** A running thread ends an attempt in less time than this many looks at its stripe take. */
const LOOKS = 200;

interface SharedSettings {
  readonly expected?: number | undefined;
  readonly loadFactor?: number | undefined;
  readonly seed?: number | undefined;
}

/** What a class needs of a buffer. */
export interface SharedShape {
  readonly type: string;
  /** The bytes of a slot's cells, and those that it has apart from them. */
  readonly slotBytes: number;
  readonly extraBytes: number;
}

/** A table's buffer, with its header read. */
export class SharedMemory {
  readonly expected: number;
  readonly slots: number;
  readonly seed: number;
  private readonly buffer: SharedArrayBuffer;
  private readonly cellBytes: number;

  constructor(buffer: SharedArrayBuffer, shape: SharedShape) {
    const header = new Int32Array(buffer, 0, HEADER_WORDS);
    this.expected = header[2]!;
    this.slots = header[3]!;
    this.seed = header[4]!;
    this.buffer = buffer;
    this.cellBytes = (this.slots + 1) * shape.slotBytes;
  }

  counters(): Int32Array {
    return new Int32Array(this.buffer, 4 * HEADER_WORDS, COUNTER_WORDS);
  }

  /** A view of all the slots, with the extra one of the zero key. */
  cells<A>(Type: TypedArrayType<A>): A {
    return new Type(this.buffer, SLOTS_OFFSET, this.cellBytes / Type.BYTES_PER_ELEMENT);
  }

  extraBytes(): Uint8Array {
    return new Uint8Array(this.buffer, SLOTS_OFFSET + this.cellBytes, this.slots + 1);
  }
}

function sharedBytesOf({ slotBytes, extraBytes }: SharedShape, slots: number): number {
  return padded(SLOTS_OFFSET + (slots + 1) * (slotBytes + extraBytes));
}

/** An empty table with these dimensions. */
export function allocateShared(shape: SharedShape, room: number, slots: number, seed: number): SharedMemory {
  if (typeof SharedArrayBuffer !== "function") {
    throw new TypeError(
      "A shared table needs SharedArrayBuffer, which a browser gives only to a cross-origin isolated page: serve it " +
        "with Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp",
    );
  }
  const buffer = new SharedArrayBuffer(sharedBytesOf(shape, slots));
  // A page that is first read and then written costs the system two faults, and the second interrupts every thread.
  const words = new Int32Array(buffer);
  for (let index = 0; index < words.length; index += PAGE_WORDS) words[index] = 0;
  const type = Array.from(shape.type, (character) => character.charCodeAt(0));
  words.set([SHARED_MAGIC, SHARED_LAYOUT, room, slots, seed, ...type]);
  return new SharedMemory(buffer, shape);
}

/** An empty table for a constructor's options. Without `expected`, its room is `count`. */
export function createShared(shape: SharedShape, settings: SharedSettings, count?: number): SharedMemory {
  const { expected = count, loadFactor = 0.5, seed = 0 } = settings;
  if (expected === undefined) {
    throw new TypeError(
      "A shared table cannot grow, so it needs the expected option, such as { expected: 1000 }",
    );
  }
  const slots = Math.floor(checkCount(expected, "expected") / checkLoadFactor(loadFactor)) + 1;
  if (slots > MAX_SHARED_SLOTS) {
    throw new RangeError(
      `${String(expected)} entries need more than 2^29 slots, the most that a shared table has`,
    );
  }
  return allocateShared(shape, expected, slots, foldSeed(seed));
}

/** The number of items in what `repeatable` gave. */
export function repeatableCount(
  items: (Iterable<unknown> & { length?: number }) | undefined,
): number | undefined {
  return items && (distinctCount(items) || items.length);
}

function cannotAttach(fault: string): Error {
  return new TypeError(`Cannot attach the buffer: ${fault}`);
}

export function attachShared(buffer: SharedArrayBuffer, shape: SharedShape): SharedMemory {
  // `instanceof` would refuse a buffer from another realm.
  if ({}.toString.call(buffer) !== "[object SharedArrayBuffer]") {
    throw new TypeError(
      `Expected a SharedArrayBuffer, the buffer of a shared table, not ${describe(buffer)}`,
    );
  }
  if (buffer.byteLength < SLOTS_OFFSET) throw cannotAttach("it is too short to be that of a shared table");
  const header = new Int32Array(buffer, 0, HEADER_WORDS);
  if (header[0] !== SHARED_MAGIC) throw cannotAttach("it is not that of a shared table");
  if (header[1] !== SHARED_LAYOUT) throw cannotAttach("it has the layout of another release of fu-gen");
  const type = String.fromCharCode(...header.filter((code, index) => index >= TYPE_WORD && code !== 0));
  if (type !== shape.type) throw cannotAttach(`its type is ${type}, not ${shape.type}`);
  const memory = new SharedMemory(buffer, shape);
  const { expected, slots } = memory;
  if (expected < 0 || expected >= slots || slots > MAX_SHARED_SLOTS)
    throw cannotAttach("its header is damaged");
  if (buffer.byteLength < sharedBytesOf(shape, slots)) throw cannotAttach("it is too short for its table");
  return memory;
}

/** The one buffer under a table's views. A library's deep copy gives each view a buffer of its own. */
export function bufferUnder(counters: Int32Array, cells: ArrayBufferView): SharedArrayBuffer {
  if (counters.buffer === cells.buffer) return counters.buffer as SharedArrayBuffer;
  throw new TypeError("A deep copy of a shared table has no buffer to share: use clone()");
}

/** Where a new handle counts. The first handles get a stripe each, and any number of later ones share the others. */
export function takeStripe(counters: Int32Array): number {
  const handle = Atomics.add(counters, HANDLES, 1) >>> 0;
  return STRIPE_WORDS * (1 + (handle < OWN_STRIPES ? handle : OWN_STRIPES + (handle % COMMON_STRIPES)));
}

/**
 * Adds to a word of a stripe, and gives the sum. With one writer a plain store will do, at a fraction of the cost:
 * the atomic step that adds an entry keeps the stores before and after it in order.
 */
export function addInStripe(counters: Int32Array, index: number, amount: number): number {
  if (index >= STRIPE_WORDS * (1 + OWN_STRIPES)) return Atomics.add(counters, index, amount) + amount;
  const sum = counters[index]! + amount;
  counters[index] = sum;
  return sum;
}

/** Where the last stripe in use starts. */
function lastStripe(counters: Int32Array): number {
  return STRIPE_WORDS * Math.min(Atomics.load(counters, HANDLES) >>> 0, OWN_STRIPES + COMMON_STRIPES);
}

/** Never more than the entries that are there. It lacks those whose thread has not yet counted them. */
export function countedEntries(counters: Int32Array): number {
  let count = 0;
  for (let stripe = lastStripe(counters); stripe > 0; stripe -= STRIPE_WORDS) {
    count += Atomics.load(counters, stripe + ADDED_COUNT);
  }
  return count;
}

/**
 * The number of entries, from each stripe at a moment when it has no attempt under way. It is `undefined` if some
 * stripe shows no such moment, as when a thread was stopped between adding an entry and counting it.
 */
export function settledCount(counters: Int32Array): number | undefined {
  let count = 0;
  for (let stripe = lastStripe(counters), looks = 0; stripe > 0;) {
    const added = Atomics.load(counters, stripe + ADDED_COUNT);
    if (Atomics.load(counters, stripe) === added) {
      count += added;
      stripe -= STRIPE_WORDS;
    } else if (++looks === LOOKS) {
      return undefined;
    }
  }
  return count;
}

export function sharedTableFull(room: number): Error {
  return new RangeError(`The shared table is full: it has room for ${String(room)} keys, and cannot grow`);
}
