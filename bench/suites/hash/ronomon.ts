import buffer from "node:buffer";
import type { AnyMap } from "./maps.js";

const keyView = new Int32Array(1);
const valueView = new Float64Array(1);
const keyBytes = Buffer.from(keyView.buffer);
const valueBytes = Buffer.from(valueView.buffer);

/** @ronomon/hash-table under the names of `Map`, with no conversion but a write to a typed array. */
export async function loadRonomon(size: number): Promise<() => AnyMap<number>> {
  // It refuses to load where a buffer may be longer than this, as on Node 26.
  Object.assign(buffer, { kMaxLength: 2 ** 32 });
  const { default: HashTable } = await import("@ronomon/hash-table");

  // Past a few million entries it must be told how many to expect.
  class RonomonMap implements AnyMap<number> {
    private readonly table = new HashTable(4, 8, undefined, size > 1e6 ? size : undefined);

    get size(): number {
      return this.table.length;
    }

    get(key: number): number | undefined {
      keyView[0] = key;
      return this.table.get(keyBytes, 0, valueBytes, 0) ? valueView[0] : undefined;
    }

    set(key: number, value: number): void {
      keyView[0] = key;
      valueView[0] = value;
      this.table.set(keyBytes, 0, valueBytes, 0);
    }
  }
  return () => new RonomonMap();
}
