// The limits, errors and rarely needed bookkeeping of the priority queues.

import { checkCount, checkFunction, checkNotTransferred, describe } from "./support-errors.js";
import { growthFactor } from "./support-memory.js";
import { optionsArgument, optionsOf, ownOptions } from "./support-options.js";
import { damaged } from "./support-storage.js";

/** Slots and indices are 32-bit integers. */
const MAX_QUEUE_SIZE = 2_147_483_647;

/** `optionsOf` with `maxSize`. Checking a kind's own options takes longer than making a small heap, so it is done only for that. */
export function heapOptionsOf<Options extends object>(
  source: Iterable<unknown> | Options | null | undefined,
  options: Options | undefined,
  known: string,
): Partial<Options> {
  const found = optionsArgument(source, options);
  const isBounded = "maxSize" in Object(found ?? Object.prototype);
  return isBounded ? ownOptions(found, known.split(", ")) : optionsOf(undefined, found, known);
}

export function checkQueueCapacity(capacity: number, what: string): number {
  if (checkCount(capacity, what) <= MAX_QUEUE_SIZE) return capacity;
  throw new RangeError(`A queue holds at most 2^31 - 1 entries, not ${String(capacity)}`);
}

/** At least twice the capacity, or what is needed if that is more. */
export function grownQueueCapacity(capacity: number, needed: number): number {
  return Math.max(
    checkQueueCapacity(needed, "capacity"),
    Math.min(growthFactor(capacity) * capacity, MAX_QUEUE_SIZE),
  );
}

/** The capacity for one entry more than `size`. Throws if that is one too many. */
export function grownHeapCapacity(size: number, maxSize: number): number {
  if (size < maxSize) return Math.min(grownQueueCapacity(size, size + 1), maxSize);
  throw new RangeError(
    `The queue is full: its maxSize is ${String(maxSize)}. Call offer() to drop the entry that would leave first`,
  );
}

export function checkQueueMaxSize(maxSize: number): number {
  if (maxSize === Infinity || (Number.isSafeInteger(maxSize) && maxSize >= 0)) return Math.abs(maxSize);
  throw new RangeError(
    `maxSize must be an integer from 0 to 2^53 - 1, or Infinity, not ${describe(maxSize)}`,
  );
}

export function checkQueueComparator<Compare>(comparator: Compare | undefined): Compare {
  if (comparator === undefined)
    throw new TypeError("This type has no natural order: pass the comparator option");
  checkFunction(comparator, "comparator");
  return comparator;
}

export function checkRefArray(refArray: unknown): void {
  const length = typeof refArray === "object" ? (refArray as ArrayLike<unknown> | null)?.length : undefined;
  if (length === undefined || !Number.isInteger(length)) {
    throw new TypeError(`Expected the array of priorities, not ${describe(refArray)}`);
  }
  checkNotTransferred(refArray);
  checkQueueCapacity(length, "The length of the array of priorities");
}

export function queueChangedDuringLoop(): Error {
  return new Error("The queue was changed during iteration; remove entries with a cursor or with removeIf()");
}

export function queueChangedByComparator(): Error {
  return new Error("The queue was changed by its own comparator");
}

export function alreadyQueued(index: number): Error {
  const text = String(index);
  return new RangeError(
    `Index ${text} is already in the queue; call changed(${text}) if its priority changed`,
  );
}

export function notQueued(index: number): Error {
  return new RangeError(`Index ${String(index)} is not in the queue`);
}

export function checkStoredIndices(indices: Int32Array, priorityCount: number): void {
  const stray = indices.find((index) => index < 0 || index >= priorityCount);
  if (stray !== undefined)
    throw damaged(`index ${String(stray)} is out of range for ${String(priorityCount)} priorities`);
}

export function checkStoredOnce(indices: Int32Array, priorityCount: number): void {
  const seen = new Uint8Array(priorityCount);
  for (const index of indices) {
    if (seen[index])
      throw damaged(`index ${String(index)} is queued twice, which an indirect heap does not allow`);
    seen[index] = 1;
  }
}

/** Writes the indices in `slots` to the start of `out`. A plain array grows to take them. */
export function writeFront(
  out: { [at: number]: number; length: number },
  indices: Int32Array,
  slots: number[],
): void {
  const room = (out as Partial<ArrayLike<number>> | undefined)?.length ?? -1;
  if (!Array.isArray(out) && !(room >= slots.length)) {
    throw new RangeError(`front() needs an array with room for ${String(slots.length)} indices`);
  }
  for (let at = 0; at < slots.length; at++) out[at] = indices[slots[at]!]!;
}

/**
 * Moves a cursor's marks as a removal moved the entries: the one in `last` went to `target`, and those on
 * the path between there and `hole` went one step towards the hole.
 */
export function followRemoval(
  marks: Uint8Array,
  arity: number,
  hole: number,
  last: number,
  target: number,
): void {
  const path = [Math.max(hole, target)];
  while (path[0]! > Math.min(hole, target)) path.unshift(Math.floor((path[0]! - 1) / arity));
  if (target < hole) path.reverse();
  for (const [step, slot] of path.entries()) marks[slot] = marks[path[step + 1] ?? last]!;
}

/** How many items an array or a collection holds; 0 for any other iterable. */
export function queueSizeFor(items: Iterable<unknown>): number {
  const { length, size = length } = items as { length?: number; size?: number };
  return Number.isInteger(size) ? size! : 0;
}
