// The work that every map and set is measured on.
import type { MapInput, Meter } from "../../harness/index.js";

export interface Table<Key> {
  readonly size: number;
  has(key: Key): boolean;
  delete(key: Key): boolean;
}

interface Keys<Self> {
  readonly length: number;
  slice(from: number, to: number): Self;
}

/** Makes a table of the input's keys from `from` up to `to`. */
export type Build<Built> = (from: number, to: number) => Built;

/** The tables of one input, and the rows that are measured on them. */
export class Tables<Built extends { readonly size: number }> {
  private readonly meter: Meter;
  private readonly shape: Pick<MapInput, "size" | "tables" | "readers">;
  private readonly build: Build<Built>;
  private built: Built[] | undefined;

  constructor(meter: Meter, shape: Pick<MapInput, "size" | "tables" | "readers">, build: Build<Built>) {
    this.meter = meter;
    this.shape = shape;
    this.build = build;
  }

  /** The rows "memory" and "build". Gives the first table. */
  async measureBuilding(): Promise<Built> {
    const { size, tables } = this.shape;
    await this.meter.memory("memory", size * tables, () => this.buildAll());
    const last = await this.meter.time("build", size * tables, {
      run: () => {
        let table = this.build(0, size);
        for (let from = size; from < size * tables; from += size) table = this.build(from, from + size);
        return table;
      },
      check: (table) => table.size,
    });
    this.built = tables === 1 ? [last] : this.buildAll();
    return this.built[0]!;
  }

  /** Times `read` on each of the readers, with its share of the keys. */
  async timeReading<K extends Keys<K>>(
    row: string,
    keys: K,
    read: (table: Built, keys: K) => number,
  ): Promise<void> {
    const parts = split(keys, this.shape.readers);
    this.mixSizes((table) => read(table, keys.slice(0, 20)));
    await this.meter.time(row, keys.length, () => sumOver(this.built!, parts, read));
  }

  /** Times a walk over every table. */
  async timeWalk(row: string, walk: (table: Built) => number): Promise<void> {
    const built = this.built!;
    this.mixSizes(walk);
    await this.meter.time(row, this.shape.size * built.length, () => sumOver(built, built, walk));
  }

  /** The row "delete". It uses the tables up. */
  async timeDeleting(this: Tables<Built & Table<number>>, removals: Int32Array): Promise<void> {
    const parts = split(removals, this.shape.tables);
    const once = this.shape.size >= 1e6;
    await this.meter.time("delete", removals.length, {
      once,
      setup: () => (once ? this.built! : this.buildAll()),
      run: (built) => sumOver(built, parts, deleteAll),
    });
  }

  private buildAll(): Built[] {
    const { size, tables } = this.shape;
    return Array.from({ length: tables }, (_, table) => this.build(table * size, (table + 1) * size));
  }

  /** A program has small tables and large ones. Code that has seen only one size would look too good. */
  private mixSizes(use: (table: Built) => unknown): void {
    const [small, large] = [this.build(0, 5), this.build(0, 2000)];
    for (let repeat = 0; repeat < 20; repeat++) [small, large].forEach((table) => use(table));
  }
}

function split<K extends Keys<K>>(keys: K, count: number): K[] {
  const length = keys.length / count;
  return Array.from({ length: count }, (_, part) => keys.slice(part * length, (part + 1) * length));
}

function sumOver<Built, Part>(
  built: Built[],
  parts: Part[],
  work: (table: Built, part: Part) => number,
): number {
  let sum = 0;
  for (let i = 0; i < parts.length; i++) sum += work(built[i]!, parts[i]!);
  return sum;
}

export function countIn<Key>(table: Pick<Table<Key>, "has">, keys: ArrayLike<Key>): number {
  let found = 0;
  for (let i = 0; i < keys.length; i++) if (table.has(keys[i]!)) found++;
  return found;
}

function deleteAll(table: Table<number>, keys: Int32Array): number {
  let removed = 0;
  for (let i = 0; i < keys.length; i++) if (table.delete(keys[i]!)) removed++;
  return removed;
}
