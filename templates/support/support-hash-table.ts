// The sizing and seeding rules of the hash tables.

import { checkCount, describe } from "./support-errors.js";

const MAX_SLOTS = 1_073_741_824;
const MIN_SLOTS = 4;
/**
 * Up to this size a table lies in the processor's cache, where a collision costs more than a free slot. Unless it
 * is given a load factor, it stays half empty there.
 */
const SPARSE_SLOTS = 65_536;
/** A smaller table grows fourfold, because allocating takes it longer than filling. */
const FOURFOLD_SLOTS = 16_384;

export function checkLoadFactor(loadFactor: number): number {
  if (typeof loadFactor === "number" && loadFactor > 0 && loadFactor < 1) return loadFactor;
  throw new RangeError(`loadFactor must be above 0 and below 1, not ${describe(loadFactor)}`);
}

/** Folds a seed into 30 bits, which every engine keeps unboxed. */
export function foldSeed(seed: number): number {
  if (Number.isSafeInteger(seed)) return (seed % (MAX_SLOTS - 1)) | 0;
  throw new RangeError(`seed must be an integer, not ${describe(seed)}`);
}

function isSparse(slots: number, loadFactor: number | undefined): boolean {
  return loadFactor === undefined && slots > MIN_SLOTS && slots <= SPARSE_SLOTS;
}

/** How many entries a table holds before it grows. That always leaves a free slot, to end a probe. */
export function maxCountOf(slots: number, loadFactor: number | undefined): number {
  if (loadFactor !== undefined) return Math.floor(slots * loadFactor);
  return slots - (isSparse(slots, loadFactor) ? slots >> 1 : slots >> 2);
}

/** With fewer entries a table shrinks. That is at most half of what it has just after growing. */
export function minCountOf(slots: number, loadFactor: number | undefined): number {
  return slots <= 16 ? 0 : maxCountOf(slots, loadFactor) >> (isSparse(slots, loadFactor) ? 3 : 2);
}

/** Well over the steps past its home slot that a new key takes, by chance, in a table that is about to grow. */
export function fairProbesOf(slots: number, loadFactor: number | undefined): number {
  if (loadFactor !== undefined) return Math.min(Math.ceil((1 - loadFactor) ** -2), slots);
  return slots <= SPARSE_SLOTS ? 3 : 12;
}

/** The smallest table that holds `count` entries. */
export function slotsToHold(count: number, loadFactor: number | undefined): number {
  let slots = MIN_SLOTS;
  while (maxCountOf(slots, loadFactor) < count) {
    if (slots === MAX_SLOTS) {
      throw new RangeError(`${count} entries need more than 2^30 slots, the most that a hash table has`);
    }
    slots <<= 1;
  }
  return slots;
}

export function firstSlots(
  expected: number | undefined,
  loadFactor: number | undefined,
  least: number = MIN_SLOTS,
): number {
  return expected === undefined ? least : slotsToHold(checkCount(expected, "expected"), loadFactor);
}

export function grownSlots(slots: number, count: number, loadFactor: number | undefined): number {
  if (loadFactor === undefined && slots < FOURFOLD_SLOTS) return slots << 2;
  return slotsToHold(count + 1, loadFactor);
}

export function shrunkSlots(slots: number, count: number, loadFactor: number | undefined): number {
  return Math.min(slots >> 1, slotsToHold(2 * count, loadFactor));
}

// The two below serve classes that an earlier release wrote to this folder.

/** The smallest power of two that holds `count` entries, and so still has a free slot to end a probe. */
export function slotsFor(count: number, loadFactor: number): number {
  let slots = 2;
  while (slots * loadFactor < count) {
    slots *= 2;
    if (slots > MAX_SLOTS) throw new RangeError(`${count} entries need over 2^30 slots`);
  }
  return slots;
}

/** A probe that chance alone makes less than once in 10^7 insertions, even into a full table. */
export function probeLimitFor(loadFactor: number): number {
  return Math.floor(32 / (1 - loadFactor) / (1 - loadFactor));
}
