import type { Int2DoubleOpenHashMap } from "../../generated/batches/index.js";
import {
  better,
  fastutil,
  type Group,
  mapInput,
  type MapInput,
  type Meter,
  ours,
  peer,
  type Row,
  sizeName,
} from "../../harness/index.js";

type Table = Int2DoubleOpenHashMap;

export const BATCH_NOTES = `"loop" is the same class, called once for each key. fastutil has no batch calls, so it loops
too. Keys are random, and a batch has 100,000 of them, shared among the tables where those are small. Results go to an
array that exists already. "setMany, new keys" fills empty tables, each with one batch of its own size; "with room" calls ensureCapacity first.`;

/** One way to do the work of each batch call. */
interface Calls {
  get(map: Table, keys: Int32Array, out: Float64Array): void;
  has(map: Table, keys: Int32Array, out: Uint8Array): void;
  set(map: Table, keys: Int32Array, values: Float64Array): void;
  add(map: Table, keys: Int32Array): void;
}

const BATCHES: Calls = {
  get: (map, keys, out) => map.getMany(keys, out),
  has: (map, keys, out) => map.hasMany(keys, out),
  set: (map, keys, values) => map.setMany(keys, values),
  add: (map, keys) => map.addToMany(keys, 1),
};

const LOOPS: Calls = {
  get(map, keys, out) {
    for (let i = 0; i < keys.length; i++) out[i] = map.getOrDefault(keys[i]!);
  },
  has(map, keys, out) {
    for (let i = 0; i < keys.length; i++) out[i] = +map.has(keys[i]!);
  },
  set(map, keys, values) {
    for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
  },
  add(map, keys) {
    for (let i = 0; i < keys.length; i++) map.addTo(keys[i]!, 1);
  },
};

function split<A extends { length: number; slice(from: number, to: number): A }>(
  array: A,
  count: number,
): A[] {
  const length = array.length / count;
  return Array.from({ length: count }, (_, part) => array.slice(part * length, (part + 1) * length));
}

/** The checksum of a row that fills arrays. The JVM side has the same. */
function lastOf(parts: ArrayLike<number>[]): number {
  let sum = 0;
  for (const part of parts) sum += part[part.length - 1]!;
  return sum;
}

async function measure(
  meter: Meter,
  Class: new () => Table,
  input: MapInput,
  calls: Calls,
  timesBuilding: boolean,
): Promise<void> {
  const { size, tables, readers } = input;
  const [keys, values] = [split(input.keys, tables), split(input.values, tables)];
  const build = (table: number, room: number): Table => {
    const map = new Class();
    if (room > 0) map.ensureCapacity(room);
    calls.set(map, keys[table]!, values[table]!);
    return map;
  };
  const timeBuilding = (row: string, room: number) =>
    meter.time(row, size * tables, {
      run() {
        let map = build(0, room);
        for (let table = 1; table < tables; table++) map = build(table, room);
        return map;
      },
      check: (map) => map.size,
    });
  if (timesBuilding) {
    await timeBuilding("setMany, new keys", 0);
    await timeBuilding("setMany, new keys with room", size);
  }
  const maps = Array.from({ length: readers }, (_, table) => build(table, 0));
  const [hits, misses] = [split(input.hits, readers), split(input.misses, readers)];
  const found = hits.map((part) => new Float64Array(part.length));
  const flags = hits.map((part) => new Uint8Array(part.length));

  const time = (row: string, results: ArrayLike<number>[], work: (map: Table, part: number) => void) =>
    meter.time(row, input.hits.length, () => {
      maps.forEach(work);
      return lastOf(results);
    });
  await time("getMany", found, (map, part) => calls.get(map, hits[part]!, found[part]!));
  await time("hasMany", flags, (map, part) => calls.has(map, hits[part]!, flags[part]!));
  await time("hasMany, misses", flags, (map, part) => calls.has(map, misses[part]!, flags[part]!));
  await time("setMany", found, (map, part) => calls.set(map, hits[part]!, found[part]!));
  await time("addToMany", found, (map, part) => calls.add(map, hits[part]!));
}

function contendersOf(
  Class: new () => Table,
  input: () => MapInput,
  timesBuilding = true,
): Group["contenders"] {
  return {
    Int2DoubleOpenHashMap: ours((meter) => measure(meter, Class, input(), BATCHES, timesBuilding)),
    loop: peer((meter) => measure(meter, Class, input(), LOOPS, timesBuilding)),
  };
}

export function batchGroup(Class: new () => Table, size: number): Group {
  const input = (): MapInput => mapInput(size);
  const aimed = (factor: number): Row => ({ targets: [better(size >= 1e6 ? factor : 0.9, "loop")] });
  const family = "int to double map";
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    heats: size < 1e7 ? 3 : 1,
    rows: {
      "setMany, new keys": aimed(1.3),
      "setMany, new keys with room": aimed(1.3),
      getMany: { ...aimed(1.5), main: size === 1e6 ? "Map of 10^6 ints: getMany" : undefined },
      hasMany: aimed(1.5),
      "hasMany, misses": aimed(1.5),
      setMany: aimed(1.3),
      addToMany: aimed(1.3),
    },
    contenders: {
      ...contendersOf(Class, input),
      ...(size >= 1e4 && {
        fastutil: fastutil("hash-map-batches", input, {
          "setMany, new keys": "insert",
          getMany: "get",
          hasMany: "has",
          "hasMany, misses": "lacks",
          setMany: "set",
          addToMany: "addTo",
        }),
      }),
    },
  };
}

/** The worst case for prefetching: the table is large, but the keys in use are in the cache anyway. */
export function repeatedKeysGroup(Class: new () => Table): Group {
  const input = (): MapInput => {
    const whole = mapInput(1e6);
    const few = (keys: Int32Array): Int32Array => keys.map((key) => keys[(key >>> 0) % 1000]!);
    return { ...whole, hits: few(whole.hits), misses: few(whole.misses) };
  };
  return {
    name: "a thousand keys again and again, in a map of a million",
    heats: 1,
    rows: Object.fromEntries(
      ["getMany", "hasMany", "hasMany, misses", "setMany", "addToMany"].map((row) => [row, {}]),
    ),
    contenders: contendersOf(Class, input, false),
  };
}
