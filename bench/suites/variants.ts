import { LRUCache } from "lru-cache";
import { createLRU } from "lru.min";
import { LRUCache as ObjectLRU, LRUMap } from "mnemonist";
import { LruMap, LruObject } from "toad-cache";
import { Int2DoubleArrayMap, Int2DoubleLinkedOpenHashMap } from "../generated/variants/index.js";
import {
  better,
  type Group,
  mapInput,
  type Meter,
  ours,
  peer,
  randomIndices,
  randomInts,
  type Suite,
} from "../harness/index.js";
import { type AnyMap, building, sumByGet, sumByGetOrDefault } from "./hash/maps.js";
import { Tables } from "./hash/tables.js";

interface Cache {
  get(key: number): number | undefined;
  set(key: number, value: number): unknown;
}

class LinkedCache implements Cache {
  private readonly map: Int2DoubleLinkedOpenHashMap;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
    this.map = new Int2DoubleLinkedOpenHashMap({ expected: limit + 1, defaultReturnValue: NaN });
  }

  get(key: number): number | undefined {
    const value = this.map.getAndMoveToLast(key);
    return Number.isNaN(value) ? undefined : value;
  }

  set(key: number, value: number): void {
    this.map.putAndMoveToLast(key, value);
    if (this.map.size > this.limit) this.map.removeFirst();
  }
}

const BATCHES = 20;
const REQUESTS = 2e5;

function serve(cache: Cache, requests: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < requests.length; i++) {
    const key = requests[i]!;
    const value = cache.get(key);
    if (value === undefined) cache.set(key, (key & 7) + 0.5);
    else sum += value;
  }
  return sum;
}

async function measureCache(meter: Meter, limit: number, create: (limit: number) => Cache): Promise<void> {
  const keys = randomInts(2 * limit);
  const cache = create(limit);
  serve(cache, keys);
  const requests = randomIndices(BATCHES * REQUESTS, keys.length).map((index) => keys[index]!);
  // Each call goes on through the requests, so that the cache cannot learn one batch.
  let batch = 0;
  await meter.time("get, then set on a miss", REQUESTS, {
    setup: () => requests.subarray((batch % BATCHES) * REQUESTS, ((batch++ % BATCHES) + 1) * REQUESTS),
    run: (part) => serve(cache, part),
  });
}

function cacheGroup(label: string, limit: number, main?: string): Group {
  const measure = (create: (limit: number) => Cache) => (meter: Meter) => measureCache(meter, limit, create);
  return {
    name: `LRU cache of ${label} entries`,
    heats: limit < 1e6 ? 3 : 1,
    rows: { "get, then set on a miss": { targets: [better(2)], main } },
    contenders: {
      Int2DoubleLinkedOpenHashMap: ours(measure((limit) => new LinkedCache(limit))),
      "lru-cache": peer(measure((max) => new LRUCache<number, number>({ max }))),
      "lru.min": peer(measure((max) => createLRU<number, number>({ max }))),
      "toad-cache LruMap": peer(measure((limit) => new LruMap<number>(limit))),
      "toad-cache LruObject": peer(measure((limit) => new LruObject<number>(limit))),
      "mnemonist LRUMap": peer(measure((limit) => new LRUMap(Int32Array, Float64Array, limit))),
      "mnemonist LRUCache": peer(measure((limit) => new ObjectLRU(Int32Array, Float64Array, limit))),
    },
  };
}

async function measureSmall<Built extends AnyMap<number>>(
  meter: Meter,
  size: number,
  create: () => Built,
  fastest: (map: Built, keys: Int32Array) => number,
): Promise<void> {
  const input = mapInput(size);
  const tables = new Tables(meter, input, building(create, input));
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, fastest);
  await tables.timeReading("get", input.hits, sumByGet);
}

function arrayMapGroup(size: number): Group {
  const level = { targets: [better(1)] };
  return {
    name: `array map, ${size}`,
    family: "array map",
    size,
    rows: { memory: { isMemory: true }, build: level, hit: level, get: level },
    contenders: {
      Int2DoubleArrayMap: ours((meter) =>
        measureSmall(meter, size, () => new Int2DoubleArrayMap(), sumByGetOrDefault),
      ),
      Map: peer((meter) => measureSmall(meter, size, () => new Map<number, number>(), sumByGet)),
    },
  };
}

export default {
  title: "Linked and array maps",
  notes: `A cache is full, and is asked for random keys among twice as many as it holds, so half of the requests evict.
mnemonist's caches have typed arrays.`,
  generate: {
    collections: [
      { kind: "linked-map", key: "int", value: "double" },
      { kind: "array-map", key: "int", value: "double" },
    ],
  },
  groups: [
    cacheGroup("10^6", 1e6, "LRU cache of 10^6 ints"),
    cacheGroup("10^4", 1e4),
    ...[2, 4, 8].map(arrayMapGroup),
  ],
} satisfies Suite;
