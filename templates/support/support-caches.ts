// The options, sizes and errors of the caches, and their default clock.

import { describe } from "./support-errors.js";
import { slotsToHold } from "./support-hash-sizes.js";

/** Why an entry has left a cache: to make room for another, or because its time was up. */
export type EvictionReason = "size" | "expired";

export function checkCacheSize(maxSize: number | undefined): number {
  if (maxSize === undefined)
    throw new TypeError("A cache needs the maxSize option, such as { maxSize: 1000 }");
  if (Number.isSafeInteger(maxSize) && maxSize > 0) return maxSize;
  throw new RangeError(`maxSize must be an integer from 1 to 2^53 - 1, not ${describe(maxSize)}`);
}

export function checkTimeToLive(ttl: number): void {
  if (typeof ttl === "number" && ttl > 0) return;
  throw new RangeError(`ttl must be a number of milliseconds above 0, not ${describe(ttl)}`);
}

interface Clock {
  now(): number;
}

/** `performance` never goes back, but is no part of the language. It is looked up anew, so that fake timers work. */
export function defaultClock(): number {
  const globals: { Date: Clock; performance?: Clock } = globalThis;
  return (globals.performance ?? globals.Date).now();
}

/** Up to here a column takes at most 64 bytes, and a longer typed array is slow to create. */
export const FIRST_CACHE_CAPACITY = 7;

/** With more entries, a position among the links might not fit in one of its cells. */
const MAX_CAPACITY = 268_435_456;

export function checkCacheCapacity(capacity: number): number {
  if (capacity <= MAX_CAPACITY) return capacity;
  throw new RangeError(`A cache cannot make room for ${String(capacity)} entries: the most is 2^28`);
}

export function grownCacheCapacity(capacity: number, maxSize: number): number {
  const doubled = Math.min(Math.max(2 * capacity, FIRST_CACHE_CAPACITY), MAX_CAPACITY, maxSize);
  return Math.max(doubled, capacity + 1);
}

/** Four cells for each slot from 0 to `capacity`, and then the buckets, whose number is a power of two. */
export function cacheLinksLength(capacity: number, loadFactor: number): number {
  const length = 4 * capacity + 4 + slotsToHold(capacity, loadFactor);
  if (length <= 2 ** 31) return length;
  throw new RangeError(`A cache of ${String(capacity)} entries needs a higher loadFactor`);
}

export function badTime(time: unknown): Error {
  const message = `The clock "now" must return a finite number of milliseconds, not ${describe(time)}`;
  return typeof time === "number" ? new RangeError(message) : new TypeError(message);
}

export function endlessEviction(depth: number): Error {
  return new RangeError(`Calls of onEvict are nested ${String(depth)} deep: each one evicts another entry`);
}

export function addedDuringLoop(): Error {
  return new Error("The cache was changed during iteration; no key may be added, and the capacity must stay");
}
