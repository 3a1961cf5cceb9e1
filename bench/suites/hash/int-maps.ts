import { SparseMap } from "mnemonist";
import type { Int2DoubleOpenHashMap } from "../../generated/hash/index.js";
import {
  atMost,
  fastutil,
  type Group,
  type KeyOrder,
  mapInput,
  type MapInput,
  type Meter,
  ours,
  peer,
  sizeName,
} from "../../harness/index.js";
import { type AnyMap, building, sumByGet, sumByGetOrDefault } from "./maps.js";
import { loadRonomon } from "./ronomon.js";
import { Tables } from "./tables.js";
import { aimedAt } from "./targets.js";

type FullMap = Int2DoubleOpenHashMap | Map<number, number>;

function addByAddTo(map: Int2DoubleOpenHashMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.addTo(keys[i]!, 1);
  return sum;
}

function addByGetAndSet(map: FullMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const previous = map.get(keys[i]!) ?? 0;
    map.set(keys[i]!, previous + 1);
    sum += previous;
  }
  return sum;
}

function sumByForOf(map: FullMap): number {
  let sum = 0;
  for (const [key, value] of map) sum += key + value;
  return sum;
}

function sumByForEach(map: FullMap): number {
  // A captured variable would box each partial sum, and that would be most of the time.
  const total = { sum: 0.5 };
  map.forEach((value, key) => {
    total.sum += key + value;
  });
  return total.sum - 0.5;
}

function sumByCursor(map: Int2DoubleOpenHashMap): number {
  let sum = 0;
  for (const cursor = map.cursor(); cursor.next();) sum += cursor.key + cursor.value;
  return sum;
}

type Read<Built> = (map: Built, keys: Int32Array) => number;

/** The rows that every peer can do. */
async function measureLookUps<Built extends AnyMap<number>>(
  meter: Meter,
  input: MapInput,
  create: () => Built,
  fastest: Read<Built> = sumByGet,
): Promise<Tables<Built>> {
  const tables = new Tables(meter, input, building(create, input));
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, fastest);
  await tables.timeReading("miss", input.misses, fastest);
  await tables.timeReading("get", input.hits, sumByGet);
  await tables.timeReading("get, a miss", input.misses, sumByGet);
  return tables;
}

async function measureAll<Built extends FullMap>(
  meter: Meter,
  input: MapInput,
  create: () => Built,
  fastest: { read: Read<Built>; walk: (map: Built) => number; add: Read<Built> },
): Promise<void> {
  const tables = await measureLookUps(meter, input, create, fastest.read);
  await tables.timeWalk("for...of", sumByForOf);
  await tables.timeWalk("forEach", sumByForEach);
  await tables.timeWalk("cursor", fastest.walk);
  await tables.timeReading("addTo", input.hits, fastest.add);
  await tables.timeDeleting(input.removals);
}

export function intMapGroup(Class: typeof Int2DoubleOpenHashMap, size: number, order: KeyOrder): Group {
  const input = (): MapInput => mapInput(size, order);
  const isRandom = order === "random";
  const aimed = (row: Parameters<typeof aimedAt>[0]) => aimedAt(row, isRandom ? size : undefined, "Map");
  const family = `int to double map, ${isRandom ? "random keys" : "sequential ids"}`;
  // It must be told the greatest key, and it cannot grow.
  const sparse = (): AnyMap<number> => new SparseMap<number>(Float64Array, size);
  return {
    name: `${family}, ${sizeName(size)}`,
    family,
    size,
    heats: isRandom && size < 1e7 ? 3 : 1,
    rows: {
      memory: { isMemory: true, targets: size === 1e6 ? [atMost(26)] : [] },
      build: aimed("build"),
      hit: aimed("hit"),
      miss: aimed("miss"),
      get: aimed("get"),
      "get, a miss": {},
      "for...of": aimed("for...of"),
      forEach: aimed("forEach"),
      cursor: aimed("cursor"),
      addTo: {},
      delete: {},
    },
    contenders: {
      Int2DoubleOpenHashMap: ours((meter) =>
        measureAll(meter, input(), () => new Class(), {
          read: sumByGetOrDefault,
          walk: sumByCursor,
          add: addByAddTo,
        }),
      ),
      Map: peer((meter) =>
        measureAll(meter, input(), () => new Map<number, number>(), {
          read: sumByGet,
          walk: sumByForOf,
          add: addByGetAndSet,
        }),
      ),
      ...(size >= 1e4 &&
        isRandom && {
          "@ronomon/hash-table": peer(async (meter) =>
            measureLookUps(meter, input(), await loadRonomon(size)),
          ),
        }),
      ...(size === 1e6 &&
        !isRandom && { "mnemonist SparseMap": peer((meter) => measureLookUps(meter, input(), sparse)) }),
      fastutil: fastutil("hash-map", input, {
        memory: "memory",
        build: "insert",
        hit: "hit",
        miss: "miss",
        cursor: "iterate",
        addTo: "addTo",
        delete: "delete",
      }),
    },
  };
}
