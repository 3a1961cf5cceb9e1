import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as DoubleBinIO from "../generated/mapped/DoubleBinIO.js";
import { DoubleMappedBigList } from "../generated/mapped/DoubleMappedBigList.js";
import * as IntBinIO from "../generated/mapped/IntBinIO.js";
import { IntMappedBigList } from "../generated/mapped/IntMappedBigList.js";
import * as LongBinIO from "../generated/mapped/LongBinIO.js";
import { LongMappedBigList } from "../generated/mapped/LongMappedBigList.js";
import { type Group, type Meter, ours, peer, randomInts, type Suite, within } from "../harness/index.js";

type Value = number | bigint;

interface Scannable extends Iterable<Value> {
  readonly size: number;
  get(index: number): Value;
  indexOf(value: Value): number;
  close(): void;
}

interface Accessible {
  get(index: number): number;
  set(index: number, value: number): unknown;
  binarySearch(key: number): number;
}

const MIB = 2 ** 20;

/** A sorted file of the even numbers, as `type` holds them. */
async function withFile(
  type: keyof typeof TYPES,
  length: number,
  use: (path: string) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "fu-gen-bench-"));
  const path = join(folder, "values");
  try {
    const bytes = Buffer.alloc(length * (type === "Int" ? 4 : 8));
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    for (let index = 0; index < length; index++) {
      if (type === "Int") view.setInt32(4 * index, 2 * index);
      else if (type === "Long") view.setInt32(8 * index + 4, 2 * index);
      else view.setFloat64(8 * index, 2 * index);
    }
    writeFileSync(path, bytes, { flush: true });
    await use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const TYPES = {
  Int: () => ({ Mapped: IntMappedBigList, iterate: IntBinIO.iterate, limit: 1000, absent: 1 }),
  Long: () => ({ Mapped: LongMappedBigList, iterate: LongBinIO.iterate, limit: 1000n, absent: 1n }),
  Double: () => ({ Mapped: DoubleMappedBigList, iterate: DoubleBinIO.iterate, limit: 1000, absent: 1 }),
};

function countAbove(values: Iterable<Value>, limit: Value): number {
  let count = 0;
  for (const value of values) if (value > limit) count++;
  return count;
}

function countAboveByIndex(list: Scannable, limit: Value): number {
  let count = 0;
  for (let index = 0; index < list.size; index++) if (list.get(index) > limit) count++;
  return count;
}

function positionOf(values: Iterable<Value>, wanted: Value): number {
  let index = 0;
  for (const value of values) {
    if (value === wanted) return index;
    index++;
  }
  return -1;
}

function scanGroup(type: keyof typeof TYPES, exponent: number): Group {
  const length = 10 ** exponent;
  const targets = [within(2)];
  const scanList = (meter: Meter): Promise<void> =>
    withFile(type, length, async (path) => {
      const { Mapped, limit, absent } = TYPES[type]();
      // One list stays open throughout, so that V8 keeps the code for its shape.
      const kept = Mapped.open(path, { cacheBytes: MIB });
      const opening = (scan: (list: Scannable) => number) => (): number => {
        const list: Scannable = Mapped.open(path, { cacheBytes: MIB });
        const result = scan(list);
        list.close();
        return result;
      };
      await meter.time(
        "for...of",
        length,
        opening((list) => countAbove(list, limit)),
      );
      await meter.time(
        "get in order",
        length,
        opening((list) => countAboveByIndex(list, limit)),
      );
      await meter.time(
        "indexOf",
        length,
        opening((list) => list.indexOf(absent)),
      );
      kept.close();
    });
  const scanIterator = (meter: Meter): Promise<void> =>
    withFile(type, length, async (path) => {
      const { iterate, limit, absent } = TYPES[type]();
      for (const row of ["for...of", "get in order"])
        await meter.time(row, length, () => countAbove(iterate(path), limit));
      await meter.time("indexOf", length, () => positionOf(iterate(path), absent));
    });
  const main = type === "Int" && exponent === 6 ? "File-backed list of 10^6 ints: scan" : undefined;
  return {
    name: `scan of ${type.toLowerCase()}, 10^${exponent}`,
    rows: { "for...of": { targets, main }, "get in order": { targets }, indexOf: { targets } },
    contenders: { [`${type}MappedBigList`]: ours(scanList), iterate: peer(scanIterator) },
  };
}

/** What one would write by hand: a call of the system for each value. */
class ValueByValue implements Accessible {
  private readonly descriptor: number;
  private readonly length: number;
  private readonly view = new DataView(new ArrayBuffer(4));

  constructor(descriptor: number, length: number) {
    this.descriptor = descriptor;
    this.length = length;
  }

  get(index: number): number {
    readSync(this.descriptor, this.view, 0, 4, 4 * index);
    return this.view.getInt32(0);
  }

  set(index: number, value: number): void {
    this.view.setInt32(0, value);
    writeSync(this.descriptor, this.view, 0, 4, 4 * index);
  }

  binarySearch(key: number): number {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.get(middle) < key) low = middle + 1;
      else high = middle;
    }
    return low < this.length && this.get(low) === key ? low : -low - 1;
  }
}

async function measureAccess(meter: Meter, list: Accessible, length: number): Promise<void> {
  const indices = randomInts(2 ** 20).map((value) => (value >>> 0) % length);
  // Each call goes on to new places, so that a small cache cannot learn them.
  let next = 0;
  const timeEach = (row: string, count: number, act: (index: number) => number): Promise<number> => {
    next = 0;
    return meter.time(row, count, () => {
      let sum = 0;
      for (let done = 0; done < count; done++) sum += act(indices[next++ % indices.length]!);
      return sum;
    });
  };
  await timeEach("random get", 10_000, (index) => list.get(index));
  await timeEach("binarySearch", 1000, (index) => list.binarySearch(index));
  await timeEach("random set", 5000, (index) => {
    list.set(index, 2 * index);
    return 1;
  });
}

function accessGroup(cacheMib: number): Group {
  const length = 1e7;
  const main = cacheMib < 64 ? "File-backed list of 10^7 ints, a tenth cached: binarySearch" : undefined;
  return {
    name: `random access to int, 40 MB, cache of ${cacheMib} MiB`,
    rows: { "random get": {}, binarySearch: { main }, "random set": {} },
    contenders: {
      IntMappedBigList: ours((meter) =>
        withFile("Int", length, async (path) => {
          const list = IntMappedBigList.open(path, { write: true, cacheBytes: cacheMib * MIB });
          await measureAccess(meter, list, length);
          list.close();
        }),
      ),
      "readSync, writeSync": peer((meter) =>
        withFile("Int", length, async (path) => {
          const descriptor = openSync(path, "r+");
          await measureAccess(meter, new ValueByValue(descriptor, length), length);
          closeSync(descriptor);
        }),
      ),
    },
  };
}

export default {
  title: "File-backed lists",
  notes:
    "The file is in the system's cache. Each scan opens it anew, with a cache of 1 MiB, so every page is read. " +
    "`iterate` has no `get`, so its `for...of` stands in that row too. The rows of `set` do not wait for the disk, " +
    "and where the whole file is cached, the list writes it only as it closes, untimed.",
  generate: {
    collections: ["mapped-list", "bin-io"].flatMap((kind) =>
      ["int", "long", "double"].map((element) => ({ kind, element })),
    ),
  },
  groups: [
    scanGroup("Int", 3),
    scanGroup("Int", 6),
    scanGroup("Long", 6),
    scanGroup("Double", 6),
    accessGroup(64),
    accessGroup(4),
  ],
} satisfies Suite;
