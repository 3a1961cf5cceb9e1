// The live views of a map's keys and values.

import type { CollectionIterator } from "./support-iterator.js";
import { Printable } from "./support-printing.js";

/** What the views need of a map. `KeyArgs` is a key as arguments: a record key is several. */
interface ViewedMap<K, V, KeyArgs extends unknown[]> {
  readonly size: number;
  clear(): void;
  toJSON(): [unknown, unknown][];
  has(...key: KeyArgs): boolean;
  delete(...key: KeyArgs): boolean;
  keys(): CollectionIterator<K>;
  values(): CollectionIterator<V>;
  removeIf(predicate: (key: K, value: V) => boolean): boolean;
}

abstract class MapView<T, Source extends { size: number; clear(): void }> extends Printable {
  protected readonly map: Source;

  constructor(map: Source) {
    super();
    this.map = map;
  }

  abstract values(): CollectionIterator<T>;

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

  toJSON(): unknown[] {
    return this.map.toJSON().map((entry) => entry[0]);
  }
}

/** The values of a map, as they are now. Removing one removes its entry. */
export class ValueCollection<V, ValueArgs extends unknown[] = [value: V]> extends MapView<
  V,
  Omit<ViewedMap<unknown, V, []>, "has" | "delete"> & { containsValue(...value: ValueArgs): boolean }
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

  toJSON(): unknown[] {
    return this.map.toJSON().map((entry) => entry[1]);
  }
}
