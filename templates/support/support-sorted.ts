// The sizing rules, argument checks and errors of the sorted maps and sets.

import { booleanOrder, checkFunction, checkSameLength, describe } from "./support-errors.js";
import { growthFactor } from "./support-memory.js";
import { checkEntry, type Comparator, isIterable } from "./support-options.js";

/** An end of a range: the place just before a key in the tree's order, or just after it. */
export interface RangeBound<K> {
  readonly key: K;
  readonly isAfter: boolean;
}

/** Keeps every index into a tree's arrays within 31 bits. */
const MAX_TREE_CAPACITY = 536_870_911;

export function checkTreeCapacity(capacity: number): void {
  if (capacity > MAX_TREE_CAPACITY)
    throw new RangeError(`A tree holds fewer than 2^29 entries, not ${String(capacity)}`);
}

/** Small trees at least double; large ones grow by a third, which bounds their slack. */
export function grownTreeCapacity(capacity: number): number {
  // Up to four entries, no array has over 64 bytes, and so all are quick to create.
  if (capacity < 32) return capacity < 4 ? 4 : 32;
  const grown = capacity < 4096 ? growthFactor(capacity) * capacity : capacity + Math.ceil(capacity / 3);
  return Math.max(capacity + 1, Math.min(grown, MAX_TREE_CAPACITY));
}

export function requireKeyOrder<T>(comparator: Comparator<T> | undefined): Comparator<T> {
  if (comparator === undefined)
    throw new TypeError("Objects have no natural order: pass the comparator option");
  checkFunction(comparator, "comparator");
  return comparator;
}

/** The sign of a comparator's result that is not a number. */
export function signOfBigOrder(order: unknown): number {
  if (typeof order === "bigint") return order < 0 ? -1 : order > 0 ? 1 : 0;
  if (typeof order === "boolean") throw booleanOrder(order);
  throw new TypeError(`The comparator must return a number or a bigint, not ${describe(order)}`);
}

export function changedByComparator(): Error {
  return new Error("The comparator changed the collection that it orders");
}

/** A record or other plain object shows its fields. */
function describeKey(key: unknown): string {
  const isPlain = Object(key) === key && Object.getPrototypeOf(key) === Object.prototype;
  return isPlain
    ? `(${Object.values(key as object)
        .map(describe)
        .join(", ")})`
    : describe(key);
}

export function notABound(key: unknown, type: string): Error {
  return new TypeError(`${describeKey(key)} has no place in the order of ${type}`);
}

export function reversedBounds(from: unknown, to: unknown): Error {
  return new RangeError(`The range from ${describeKey(from)} to ${describeKey(to)} is reversed`);
}

export function outsideView(key: unknown): Error {
  return new RangeError(`Cannot store ${describeKey(key)}: it is outside the range of the view`);
}

export function notAscending(key: unknown, index: number, order: number): Error {
  const fault = order === 0 ? "repeats" : "belongs before";
  return new RangeError(
    `The input is not sorted: ${describeKey(key)} at index ${String(index)} ${fault} the previous key`,
  );
}

export function indexable<T>(items: Iterable<T>): ArrayLike<T> {
  if (!isIterable(items)) throw new TypeError(`Expected an iterable, not ${describe(items)}`);
  return Array.isArray(items) || ArrayBuffer.isView(items) ? (items as T[]) : [...items];
}

/** The keys, values and options in a call of the form `(keys, values, options?)` or `(entries, options?)`. */
export function sortedColumns<K, V, Options>(
  first: unknown,
  second: object | undefined,
  third: object | undefined,
): [ArrayLike<K>, ArrayLike<V>, Options] {
  if ((second as ArrayLike<V> | undefined)?.length !== undefined) {
    checkSameLength(first as ArrayLike<K>, second as ArrayLike<V>);
    return [first as ArrayLike<K>, second as ArrayLike<V>, third as Options];
  }
  const keys: K[] = [];
  const values: V[] = [];
  for (const entry of first as Iterable<readonly [K, V]>) {
    checkEntry(entry);
    keys.push(entry[0]);
    values.push(entry[1]);
  }
  return [keys, values, second as Options];
}

/** V8 inlines no function that it takes from an array and reaches through `call`. */
const apartCallers = [<Result>(work: () => Result): Result => work()];

/**
 * Calls `work` where V8 will not inline it. V8 inlines only so much into one function, and getters last, so the
 * setting up of a scan would crowd out the getters in its loop. They would then box each double.
 */
export function callApart<Result>(work: () => Result): Result {
  return apartCallers[0]!.call(undefined, work) as Result;
}
