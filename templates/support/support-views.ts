// The live views of a map's keys and values.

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
}

/** What the views need of a map. `KeyArgs` is a key as arguments: a record key is several. */
interface ViewedMap<K, V, KeyArgs extends unknown[]> {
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

abstract class MapView<T, Source extends { size: number; clear(): void }> extends Printable {
  protected readonly map: Source;
  /** Takes `unknown`, so that a view of a narrower type is still one of a wider type. */
  protected readonly show: (item: unknown) => string;

  constructor(map: Source, show: (item: T) => string = String) {
    super();
    this.map = map;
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
    return this.map.size;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Empties the map. */
  clear(): void {
    this.map.clear();
  }

  [Symbol.iterator](): CollectionIterator<T> {
    return this.values();
  }

  forEach(callback: (item: T) => void): void {
    for (const item of this) callback(item);
  }

  toArray(): T[] {
    return [...this];
  }
}

/** The keys of a map, as they are now. Removing one removes its entry. Set methods take it as a set. */
export class KeySet<K, KeyArgs extends unknown[] = [key: K]> extends MapView<
  K,
  ViewedMap<K, unknown, KeyArgs>
> {
  has(...key: KeyArgs): boolean {
    return this.map.has(...key);
  }

  delete(...key: KeyArgs): boolean {
    return this.map.delete(...key);
  }

  removeIf(predicate: (key: K) => boolean): boolean {
    return this.map.removeIf(predicate);
  }

  keys(): CollectionIterator<K> {
    return this.map.keys();
  }

  override values(): CollectionIterator<K> {
    return this.keys();
  }

  cursor(): ViewCursor<K> {
    const cursor = this.map.cursor();
    return {
      get value(): K {
        return cursor.key;
      },
      next: () => cursor.next(),
      remove(): void {
        cursor.remove();
      },
    };
  }

  /** The same view of a copy of the map. */
  clone(): KeySet<K, KeyArgs> {
    return new KeySet(this.map.clone(), this.show);
  }

  override toString(): string {
    return textOf(this, "{}", this.show);
  }

  toJSON(property?: string): unknown[] {
    return jsonOf(
      this,
      property,
      this.map.toJSON().map((entry) => entry[0]),
    );
  }
}

/** The values of a map, as they are now. Removing one removes its entry. */
export class ValueCollection<V, ValueArgs extends unknown[] = [value: V]> extends MapView<
  V,
  ViewedValues<V, ValueArgs>
> {
  has(...value: ValueArgs): boolean {
    return this.map.containsValue(...value);
  }

  removeIf(predicate: (value: V) => boolean): boolean {
    return this.map.removeIf((_key, value) => predicate(value));
  }

  override values(): CollectionIterator<V> {
    return this.map.values();
  }

  cursor(): ViewCursor<V> {
    return this.map.cursor();
  }

  /** The same view of a copy of the map. */
  clone(): ValueCollection<V, ValueArgs> {
    return new ValueCollection(this.map.clone(), this.show);
  }

  override toString(): string {
    return textOf(this, "[]", this.show);
  }

  toJSON(property?: string): unknown[] {
    return jsonOf(
      this,
      property,
      this.map.toJSON().map((entry) => entry[1]),
    );
  }
}
