// Checks the options of the hash tables.

import { checkCount, describe } from "./support-errors.js";
import { slotsToHold } from "./support-hash-sizes.js";

export function checkLoadFactor(loadFactor: number): number {
  if (typeof loadFactor === "number" && loadFactor > 0 && loadFactor < 1) return loadFactor;
  throw new RangeError(`loadFactor must be above 0 and below 1, not ${describe(loadFactor)}`);
}

export function checkSeed(seed: number): number {
  if (Number.isSafeInteger(seed)) return seed;
  throw new RangeError(`seed must be a safe integer, not ${describe(seed)}`);
}

/** Folds a seed into 30 bits, which every engine keeps unboxed. */
export function foldSeed(seed: number): number {
  return (checkSeed(seed) % 0x3fffffff) | 0;
}

export function firstSlots(expected: number | undefined, loadFactor: number | undefined, least = 4): number {
  return expected === undefined ? least : slotsToHold(checkCount(expected, "expected"), loadFactor);
}

// The two below serve classes that an earlier release wrote to this folder.

/** The smallest power of two that holds `count` entries, and so still has a free slot to end a probe. */
export function slotsFor(count: number, loadFactor: number): number {
  let slots = 2;
  while (slots * loadFactor < count) {
    slots *= 2;
    if (slots > 2 ** 30) throw new RangeError(`${String(count)} entries need over 2^30 slots`);
  }
  return slots;
}

/** A probe that chance alone makes less than once in 10^7 insertions, even into a full table. */
export function probeLimitFor(loadFactor: number): number {
  return Math.floor(32 / (1 - loadFactor) / (1 - loadFactor));
}
