// The live views of a map's keys, values and entries.

import type { Among } from "./support-among.js";
import { checkCount, checkFunction } from "./support-errors.js";
import type { CollectionIterator } from "./support-iterator.js";
import { hideTagOnce, jsonOf, Printable, tagOf, textOf } from "./support-printing.js";

interface EntryCursor<K, V> {
  readonly key: K;
  readonly value: V;
  next(): boolean;
  remove(): void;
}

/** Walks a view of a map: call `next()`, then use `value`. */
export interface ViewCursor<T> {
  readonly value: T;
  next(): boolean;
  /** Removes the current entry from the map. The walk goes on with the next one. */
  remove(): void;
  /** Calls `next()` up to `count` times, and tells how many entries it passed. */
  skip(count: number): number;
}

function viewCursor<K, V, T>(
  cursor: EntryCursor<K, V>,
  read: (cursor: EntryCursor<K, V>) => T,
): ViewCursor<T> {
  return {
    get value(): T {
      return read(cursor);
    },
    next: () => cursor.next(),
    remove(): void {
      cursor.remove();
    },
    skip(count: number): number {
      checkCount(count, "count");
      let passed = 0;
      while (passed < count && cursor.next()) passed++;
      return passed;
    },
  };
}

/** What the views need of a map. `KeyArgs` is a key as arguments: a record key is several. */
export interface ViewedMap<K, V, KeyArgs extends unknown[]> {
  readonly size: number;
  clear(): void;
  clone(): ViewedMap<K, V, KeyArgs>;
  cursor(): EntryCursor<K, V>;
  toJSON(): [unknown, unknown][];
  has(...key: KeyArgs): boolean;
  delete(...key: KeyArgs): boolean;
  keys(): CollectionIterator<K>;
  values(): CollectionIterator<V>;
  removeIf(predicate: (key: K, value: V) => boolean): boolean;
}

interface ViewedValues<V, ValueArgs extends unknown[]> extends Omit<
  ViewedMap<unknown, V, []>,
  "has" | "delete" | "clone"
> {
  clone(): ViewedValues<V, ValueArgs>;
  containsValue(...value: ValueArgs): boolean;
}

interface ViewedEntries<K, V> {
  readonly size: number;
  clear(): void;
  clone(): { entrySet(): EntrySet<K, V> };
  cursor(): EntryCursor<K, V>;
  toJSON(property?: string): [unknown, unknown][];
  toString(): string;
  entries(): CollectionIterator<[K, V]>;
  keySet(): { removeAll(keys: Iterable<K>): boolean };
  removeIf(predicate: (key: K, value: V) => boolean): boolean;
}

abstract class MapView<T, Source extends { size: number; clear(): void }> extends Printable {
  protected readonly source: Source;
  /** Takes `unknown`, so that a view of a narrower type is still one of a wider type. */
  protected readonly show: (item: unknown) => string;

  constructor(map: Source, show: (item: T) => string = String) {
    super();
    this.source = map;
    this.show = show as (item: unknown) => string;
  }

  abstract values(): CollectionIterator<T>;

  /** Without a tag, Chai and Vitest name the private fields of a long view in place of its content. */
  get [Symbol.toStringTag](): string {
    return tagOf(this, this.constructor.name);
  }

  /** lodash clears the tag to look under it, and copies only what is then an ordinary object. */
  set [Symbol.toStringTag](_tag: string) {
    hideTagOnce(this);
  }

  get size(): number {
    return this.source.size;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Empties the map. */
  clear(): void {
    this.source.clear();
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return this.values();
  }

  forEach(callback: (item: T) => void): void {
    checkFunction(callback, "callback");
    for (const item of this) callback(item);
  }

  toArray(): T[] {
    return [...this];
  }
}

/** A class of an earlier release does not tell its views how it compares, and a guess could remove the wrong entries. */
function refuseEarlierClass(): never {
  throw new TypeError(
    "An earlier release of fu-gen wrote this map's class: regenerate it to use this method",
  );
}

/** Makes `null` and `undefined` a record whose fields are all `undefined`, which no map has. */
export function missingIfAbsent<K, KeyArgs extends unknown[] | []>(
  argsOf: (key: K) => KeyArgs,
): (key: K) => KeyArgs {
  return (key) => argsOf(key ?? ({} as K));
}

/** The keys of a map, as they are now. Removing one removes its entry. Set methods take it as a set. */
export class KeySet<K, KeyArgs extends unknown[] = [key: K]> extends MapView<
  K,
  ViewedMap<K, unknown, KeyArgs>
> {
  protected readonly argsOf: (key: unknown) => KeyArgs;

  /** Only a record key needs `argsOf`. */
  constructor(map: ViewedMap<K, unknown, KeyArgs>, show?: (key: K) => string, argsOf?: (key: K) => KeyArgs) {
    super(map, show);
    this.argsOf = (argsOf ?? (show ? (key: K) => [key] : refuseEarlierClass)) as (key: unknown) => KeyArgs;
  }

  has(...key: KeyArgs): boolean {
    return this.source.has(...key);
  }

  delete(...key: KeyArgs): boolean {
    return this.source.delete(...key);
  }

  containsAll(keys: Iterable<K>): boolean {
    for (const key of keys) if (!this.has(...this.argsOf(key))) return false;
    return true;
  }

  /** Tells whether the map changed. */
  removeAll(keys: Iterable<K>): boolean {
    // They are read first, as they may come from this very map.
    const present = [...keys].filter((key) => this.has(...this.argsOf(key)));
    for (const key of present) this.delete(...this.argsOf(key));
    return present.length > 0;
  }

  /** Removes all but these keys. Tells whether the map changed. */
  retainAll(keys: Iterable<K>): boolean {
    // Only a copy of the map knows which keys are the same to it.
    const others = this.source.clone();
    for (const key of keys) others.delete(...this.argsOf(key));
    return this.removeIf((key) => others.has(...this.argsOf(key)));
  }

  removeIf(predicate: (key: K) => boolean): boolean {
    return this.source.removeIf(predicate);
  }

  keys(): CollectionIterator<K> {
    return this.source.keys();
  }

  override values(): CollectionIterator<K> {
    return this.keys();
  }

  cursor(): ViewCursor<K> {
    return viewCursor(this.source.cursor(), (cursor) => cursor.key);
  }

  /** The same view of a copy of the map. */
  clone(): KeySet<K, KeyArgs> {
    return new KeySet<K, KeyArgs>(this.source.clone(), this.show, this.argsOf);
  }

  override toString(): string {
    return textOf(this, "{}", this.show);
  }

  toJSON(property?: string): unknown[] {
    return jsonOf(
      this,
      property,
      this.source.toJSON().map((entry) => entry[0]),
    );
  }
}

/** The values of a map, as they are now. Removing one removes its entry. */
export class ValueCollection<V, ValueArgs extends unknown[] = [value: V]> extends MapView<
  V,
  ViewedValues<V, ValueArgs>
> {
  private readonly among: Among<unknown>;

  constructor(
    map: ViewedValues<V, ValueArgs>,
    show?: (value: V) => string,
    among: Among<V> = refuseEarlierClass,
  ) {
    super(map, show);
    this.among = among as Among<unknown>;
  }

  has(...value: ValueArgs): boolean {
    return this.source.containsValue(...value);
  }

  containsAll(values: Iterable<V>): boolean {
    return [...values].every(this.among(this));
  }

  /** Removes every entry that has one of these values. Tells whether the map changed. */
  removeAll(values: Iterable<V>): boolean {
    return this.removeIf(this.among(values));
  }

  /** Removes every entry that has none of these values. Tells whether the map changed. */
  retainAll(values: Iterable<V>): boolean {
    const isKept = this.among(values);
    return this.removeIf((value) => !isKept(value));
  }

  removeIf(predicate: (value: V) => boolean): boolean {
    checkFunction(predicate, "predicate");
    return this.source.removeIf((_key, value) => predicate(value));
  }

  override values(): CollectionIterator<V> {
    return this.source.values();
  }

  cursor(): ViewCursor<V> {
    return viewCursor(this.source.cursor(), (cursor) => cursor.value);
  }

  /** The same view of a copy of the map. */
  clone(): ValueCollection<V, ValueArgs> {
    return new ValueCollection<V, ValueArgs>(this.source.clone(), this.show, this.among);
  }

  override toString(): string {
    return textOf(this, "[]", this.show);
  }

  toJSON(property?: string): unknown[] {
    return jsonOf(
      this,
      property,
      this.source.toJSON().map((entry) => entry[1]),
    );
  }
}

/** The entries of a map as they are now, each as a fresh `[key, value]` pair. Removing one removes it from the map. */
export class EntrySet<K, V> extends MapView<[K, V], ViewedEntries<K, V>> {
  private readonly hasEntry: (key: unknown, value: unknown) => boolean;

  constructor(map: ViewedEntries<K, V>, hasEntry: (key: K, value: V) => boolean) {
    super(map);
    this.hasEntry = hasEntry as (key: unknown, value: unknown) => boolean;
  }

  /** Whether the map has this key with this value. What is no pair is a miss. */
  has(entry: readonly [K, V]): boolean {
    return Object(entry) === entry && 1 in entry && this.hasEntry(entry[0], entry[1]);
  }

  /** Removes the key if it has this value, and tells whether it had. */
  delete(entry: readonly [K, V]): boolean {
    return this.removeAll([entry]);
  }

  containsAll(entries: Iterable<readonly [K, V]>): boolean {
    for (const entry of entries) if (!this.has(entry)) return false;
    return true;
  }

  /** Tells whether the map changed. */
  removeAll(entries: Iterable<readonly [K, V]>): boolean {
    const keys: K[] = [];
    for (const entry of entries) if (this.has(entry)) keys.push(entry[0]);
    return this.source.keySet().removeAll(keys);
  }

  /** Removes all but these entries. Tells whether the map changed. */
  retainAll(entries: Iterable<readonly [K, V]>): boolean {
    const others = this.clone();
    others.removeAll(entries);
    return this.removeAll(others);
  }

  removeIf(predicate: (entry: [K, V]) => boolean): boolean {
    checkFunction(predicate, "predicate");
    return this.source.removeIf((key, value) => predicate([key, value]));
  }

  keys(): CollectionIterator<[K, V]> {
    return this.values();
  }

  override values(): CollectionIterator<[K, V]> {
    return this.source.entries();
  }

  cursor(): ViewCursor<[K, V]> {
    return viewCursor(this.source.cursor(), (cursor) => [cursor.key, cursor.value]);
  }

  /** The same view of a copy of the map. */
  clone(): EntrySet<K, V> {
    return this.source.clone().entrySet();
  }

  override toString(): string {
    return this.source.toString();
  }

  toJSON(property?: string): unknown[] {
    return this.source.toJSON(property);
  }
}
