// The sizes of the linked tables, and how their iterators keep their place when entries change slots.

import { doubleColumn } from "./support-columns.js";
import { describe } from "./support-errors.js";
import { grownSlots, maxCountOf, minCountOf, slotsToHold } from "./support-hash-sizes.js";
import { asIterator } from "./support-iterator.js";
import { distinctCount, isIterable } from "./support-options.js";

/** By default an index stays half empty at every size, since its cells are far smaller than the entries. */
function loadFactorFor(count: number, given: number | undefined): number | undefined {
  return given ?? (count > 32_768 ? 0.5 : undefined);
}

/** The smallest index that serves `count` entries. */
export function indexSizeFor(count: number, loadFactor: number | undefined): number {
  return slotsToHold(count, loadFactorFor(count, loadFactor));
}

export function rowLengthOf(indexSize: number, loadFactor: number | undefined): number {
  return maxCountOf(indexSize, loadFactorFor(indexSize >> 1, loadFactor));
}

/** With fewer entries a table shrinks. */
export function leastCountOf(indexSize: number, loadFactor: number | undefined): number {
  return minCountOf(indexSize, loadFactorFor(indexSize >> 1, loadFactor));
}

/** A row with holes only doubles, as its entries may never become more. */
export function grownIndexSize(
  indexSize: number,
  count: number,
  rowLength: number,
  loadFactor: number | undefined,
): number {
  if (count < rowLength) return indexSizeFor(rowLength + 1, loadFactor);
  return grownSlots(indexSize, count, loadFactorFor(count + 1, loadFactor));
}

/** Whether a constructor's first argument holds the entries. With a broken iterator it must not pass for options. */
export function isSource(source: unknown): source is Iterable<unknown> {
  if (source === undefined || source === null) return false;
  if (isIterable(source)) return true;
  if (Symbol.iterator in Object(source)) throw new TypeError(`${describe(source)} is not iterable`);
  return false;
}

/** The size of a built-in or generated map or set. Of any other iterable, `Map` reads nothing but the iterator. */
export function knownSize(items: Iterable<unknown>): number {
  const isKnown = items instanceof Map || items instanceof Set || Symbol.for("fu-gen") in Object(items);
  return isKnown ? distinctCount(items) : 0;
}

/**
 * Each slot of a row has a rank. Ranks rise along the row, none is used twice, and an entry keeps its rank when the
 * row is packed. An iterator holds the `Ranks` of its last step, and with them finds its place after any number of
 * packings. So a table need not know its iterators, and an iterator keeps just one record alive.
 *
 * A record never changes after its packing. Until the first packing there is none, and a slot's number is its rank.
 */
export interface Ranks {
  /** The packing put `count` entries into the slots from `front` on. `packed` has their ranks. */
  readonly front: number;
  readonly count: number;
  readonly packed: Float64Array | number[];
  /** The slots before them count down from `low - 1`, and those after them up from `high`. */
  readonly low: number;
  readonly high: number;
}

export function rankOf(ranks: Ranks | undefined, slot: number): number {
  if (ranks === undefined) return slot;
  const offset = slot - ranks.front;
  if (offset < 0) return ranks.low + offset;
  return offset < ranks.count ? ranks.packed[offset]! : ranks.high + offset - ranks.count;
}

/** The record for a packing of the slots `[from, to)`, which is to fill in `packed`. */
export function nextRanks(
  old: Ranks | undefined,
  from: number,
  to: number,
  front: number,
  count: number,
): Ranks {
  return {
    front,
    count,
    packed: doubleColumn(Float64Array, count),
    low: rankOf(old, from),
    high: rankOf(old, to),
  };
}

/** Where the entry that had `slot` under `old` is now. If it has gone, the slot of the first entry after it. */
export function movedSlot(old: Ranks | undefined, now: Ranks | undefined, slot: number): number {
  if (now === undefined || now === old) return slot;
  const rank = rankOf(old, slot);
  let before = 0;
  for (let after = now.count; before < after;) {
    const middle = (before + after) >>> 1;
    if (now.packed[middle]! < rank) before = middle + 1;
    else after = middle;
  }
  return now.front + before;
}

/** `movedSlot`, but -1 if the entry had gone by the last packing. */
export function keptSlot(old: Ranks | undefined, now: Ranks | undefined, slot: number): number {
  const moved = movedSlot(old, now, slot);
  return rankOf(now, moved) === rankOf(old, slot) ? moved : -1;
}

/**
 * Makes the named methods and `[Symbol.iterator]` one function, as they are in `Map` and `Set`, and returns `asIterator`.
 * Those methods use the result, so a bundler keeps this call with the class, and drops it with the class.
 */
export function joinMethods({ prototype }: { prototype: object }, ...names: string[]): typeof asIterator {
  const [first = "", ...others] = [...names, Symbol.iterator].filter((name) => name in prototype);
  for (const name of others) Reflect.set(prototype, name, Reflect.get(prototype, first));
  return asIterator;
}

function noStartAt(shown: string): Error {
  return new RangeError(`Cannot start a cursor at ${shown}: the collection does not have it`);
}

export function noSuchKey(key: unknown): Error {
  return noStartAt(describe(key));
}

export function noSuchRecord(fields: unknown[]): Error {
  return noStartAt(`(${fields.map(describe).join(", ")})`);
}
