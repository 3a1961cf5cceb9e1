// The live view of a sorted map's keys.

import { emptyCollection } from "./support-errors.js";
import type { Comparator } from "./support-options.js";
import { isSet, operandOf, type SetLike } from "./support-shapes.js";
import { KeySet, missingIfAbsent, type ViewCursor, type ViewedMap } from "./support-views.js";

/** Walks the keys of a sorted map in both directions. It stands between two keys. */
export interface SortedKeyCursor<K> extends ViewCursor<K> {
  /** The same as `value`, as in `Set`. */
  readonly key: K;
  /** Steps back over the previous key, and tells whether there was one. After `next()` it is the same key. */
  previous(): boolean;
  /** Calls `previous()` up to `count` times, and tells how many keys it passed. */
  back(count: number): number;
}

/** What the view needs of a sorted map, or of a range of one. */
interface SortedMap<K, KeyArgs extends unknown[]> extends ViewedMap<K, unknown, KeyArgs> {
  readonly comparator: Comparator<K> | undefined;
  isEmpty(): boolean;
  keySet(): SortedKeySet<K, KeyArgs>;
  clone(): SortedMap<K, KeyArgs>;
  cursor(...from: [] | KeyArgs): Omit<SortedKeyCursor<K>, "value"> & { readonly value: unknown };
  firstKey(): K;
  lastKey(): K;
  floorKey(...key: KeyArgs): K | undefined;
  ceilingKey(...key: KeyArgs): K | undefined;
  lowerKey(...key: KeyArgs): K | undefined;
  higherKey(...key: KeyArgs): K | undefined;
  pollFirstEntry(): [K, unknown] | undefined;
  pollLastEntry(): [K, unknown] | undefined;
  headMap(...to: KeyArgs): SortedMap<K, KeyArgs>;
  tailMap(...from: KeyArgs): SortedMap<K, KeyArgs>;
  subMap(...fromAndTo: [...KeyArgs, ...KeyArgs]): SortedMap<K, KeyArgs>;
  reversed(): SortedMap<K, KeyArgs>;
}

interface RankedMap<K, KeyArgs extends unknown[]> extends SortedMap<K, KeyArgs> {
  rank(...key: KeyArgs): number;
  keyAt(index: number): K | undefined;
}

/** How to hash and show a key. Only a record needs `argsOf`. */
interface KeyFunctions<K, KeyArgs extends unknown[]> {
  readonly hash: (...key: KeyArgs) => number;
  readonly show?: (key: K) => string;
  readonly argsOf?: (key: K) => KeyArgs;
}

/** The keys of a sorted map, as they are now. It reads, navigates and removes as a sorted set does. */
export class SortedKeySet<K, KeyArgs extends unknown[] = [key: K]> extends KeySet<K, KeyArgs> {
  private readonly sorted: SortedMap<K, KeyArgs>;
  private readonly functions: KeyFunctions<K, KeyArgs>;

  constructor(map: SortedMap<K, KeyArgs>, functions: KeyFunctions<K, KeyArgs>) {
    super(map, functions.show ?? String, functions.argsOf && missingIfAbsent(functions.argsOf));
    this.sorted = map;
    this.functions = functions;
  }

  /** `undefined` for the natural order. */
  get comparator(): Comparator<K> | undefined {
    return this.sorted.comparator;
  }

  /** Unlike `size`, it need not count a range. */
  override isEmpty(): boolean {
    return this.sorted.isEmpty();
  }

  /** Throws if there is none. */
  first(): K {
    if (this.isEmpty()) throw emptyCollection("first");
    return this.sorted.firstKey();
  }

  /** Throws if there is none. */
  last(): K {
    if (this.isEmpty()) throw emptyCollection("last");
    return this.sorted.lastKey();
  }

  /** The last key that is not after this one, or `undefined`. */
  floor(...key: KeyArgs): K | undefined {
    return this.sorted.floorKey(...key);
  }

  /** The first key that is not before this one, or `undefined`. */
  ceiling(...key: KeyArgs): K | undefined {
    return this.sorted.ceilingKey(...key);
  }

  /** The last key before this one, or `undefined`. */
  lower(...key: KeyArgs): K | undefined {
    return this.sorted.lowerKey(...key);
  }

  /** The first key after this one, or `undefined`. */
  higher(...key: KeyArgs): K | undefined {
    return this.sorted.higherKey(...key);
  }

  /** Removes the first entry and returns its key, or `undefined` if there is none. */
  pollFirst(): K | undefined {
    return this.sorted.pollFirstEntry()?.[0];
  }

  /** Removes the last entry and returns its key, or `undefined` if there is none. */
  pollLast(): K | undefined {
    return this.sorted.pollLastEntry()?.[0];
  }

  /** A live view of the keys before `to`. */
  headSet(...to: KeyArgs): this {
    return this.sorted.headMap(...to).keySet() as this;
  }

  /** A live view of the keys from `from` on. */
  tailSet(...from: KeyArgs): this {
    return this.sorted.tailMap(...from).keySet() as this;
  }

  /** A live view of the keys from the first bound up to the second, which is left out. A reversed range throws. */
  subSet(...fromAndTo: [...KeyArgs, ...KeyArgs]): this {
    return this.sorted.subMap(...fromAndTo).keySet() as this;
  }

  /** A live view in the opposite order. */
  reversed(): this {
    return this.sorted.reversed().keySet() as this;
  }

  /** A walk in both directions. It starts before the first key, or just before `from`. */
  override cursor(...from: [] | KeyArgs): SortedKeyCursor<K> {
    const cursor = this.sorted.cursor(...from);
    return {
      get value(): K {
        return cursor.key;
      },
      get key(): K {
        return cursor.key;
      },
      next: () => cursor.next(),
      previous: () => cursor.previous(),
      skip: (count) => cursor.skip(count),
      back: (count) => cursor.back(count),
      remove(): void {
        cursor.remove();
      },
    };
  }

  /** The same view of a copy of the map. */
  override clone(): this {
    return this.sorted.clone().keySet() as this;
  }

  isSubsetOf(other: SetLike<K>): boolean {
    const keys = operandOf(other).keys();
    // The comparator decides which keys are the same, so `other.has` cannot be asked.
    const missing = this.clone();
    missing.removeAll(keys);
    return missing.isEmpty();
  }

  isSupersetOf(other: SetLike<K>): boolean {
    return this.containsAll(operandOf(other).keys());
  }

  isDisjointFrom(other: SetLike<K>): boolean {
    for (const key of operandOf(other).keys()) if (this.has(...this.argsOf(key))) return false;
    return true;
  }

  /** Whether `other` is a set of any kind, `Set` included, with the same elements. */
  equals(other: unknown): boolean {
    if (!isSet<K>(other) || other.size !== this.size) return false;
    const hasNonRecords = this.functions.argsOf !== undefined && [...other].some((element) => !element);
    return !hasNonRecords && this.isSubsetOf(other);
  }

  /** As in Java: the sum of the keys' hash codes. */
  hashCode(): number {
    let code = 0;
    for (const key of this) code = (code + this.functions.hash(...this.argsOf(key))) | 0;
    return code;
  }
}

/** The keys of a B+tree, which have ranks too. */
export class RankedKeySet<K, KeyArgs extends unknown[] = [key: K]> extends SortedKeySet<K, KeyArgs> {
  private readonly ranked: RankedMap<K, KeyArgs>;

  constructor(map: RankedMap<K, KeyArgs>, functions: KeyFunctions<K, KeyArgs>) {
    super(map, functions);
    this.ranked = map;
  }

  /** How many keys come before this one, which need not be present. */
  rank(...key: KeyArgs): number {
    return this.ranked.rank(...key);
  }

  /** The key of this rank, or `undefined`. As in `Array.at`, -1 is the last. */
  at(index: number): K | undefined {
    return this.ranked.keyAt(index);
  }
}
