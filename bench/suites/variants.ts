import { LRUCache } from "lru-cache";
import { LRUCache as ObjectLRU, LRUMap } from "mnemonist";
import { Int2DoubleArrayMap, Int2DoubleLinkedOpenHashMap } from "../generated/variants/index.js";
import {
  better,
  copiesOf,
  type Group,
  mapInput,
  type Meter,
  ours,
  peer,
  randomIndices,
  type Suite,
} from "../harness/index.js";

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

const REQUESTS = 1e6;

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
  const { keys } = mapInput(2 * limit);
  const cache = create(limit);
  serve(cache, keys);
  const requests = randomIndices(4 * REQUESTS, keys.length).map((index) => keys[index]!);
  // Each call goes on through the requests, so that the cache cannot learn one batch.
  let batch = 0;
  await meter.time("get, then set on a miss", REQUESTS, {
    setup: () => requests.subarray((batch % 4) * REQUESTS, ((batch++ % 4) + 1) * REQUESTS),
    run: (part) => serve(cache, part),
  });
}

function cacheGroup(label: string, limit: number, chart?: string): Group {
  const measure = (create: (limit: number) => Cache) => (meter: Meter) => measureCache(meter, limit, create);
  return {
    name: `LRU cache of ${label} entries`,
    rounds: 2,
    rows: { "get, then set on a miss": { targets: [better(2)], chart } },
    contenders: {
      Int2DoubleLinkedOpenHashMap: ours(measure((limit) => new LinkedCache(limit))),
      "lru-cache": peer(measure((max) => new LRUCache<number, number>({ max }))),
      "mnemonist LRUMap": peer(measure((limit) => new LRUMap(Int32Array, Float64Array, limit))),
      "mnemonist LRUCache": peer(measure((limit) => new ObjectLRU(Int32Array, Float64Array, limit))),
    },
  };
}

const SMALL_SIZES = [2, 4, 8];
type SmallMap = Int2DoubleArrayMap | Map<number, number>;

function buildMaps(create: () => SmallMap, keys: Int32Array, values: Float64Array): SmallMap[] {
  const maps: SmallMap[] = [];
  for (let copy = copiesOf(keys.length); copy > 0; copy--) {
    const map = create();
    for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
    maps.push(map);
  }
  return maps;
}

function readMaps(maps: SmallMap[], keys: Int32Array): number {
  let sum = 0;
  for (const map of maps) for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]!) ?? 0;
  return sum;
}

function readMapsUnboxed(maps: Int2DoubleArrayMap[], keys: Int32Array): number {
  let sum = 0;
  for (const map of maps) for (let i = 0; i < keys.length; i++) sum += map.getOrDefault(keys[i]!);
  return sum;
}

async function measureSmall(meter: Meter, create: () => SmallMap): Promise<void> {
  for (const size of SMALL_SIZES) {
    const { keys, values } = mapInput(size);
    const operations = size * copiesOf(size);
    const maps = await meter.time(`build, ${size} entries`, operations, {
      steady: true,
      run: () => buildMaps(create, keys, values),
      check: (built) => readMaps(built, keys),
    });
    await meter.time(`get, ${size} entries`, operations, () => readMaps(maps, keys));
    if (maps.every((map) => map instanceof Int2DoubleArrayMap)) {
      await meter.time(`getOrDefault, ${size} entries`, operations, () => readMapsUnboxed(maps, keys));
    }
  }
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
    cacheGroup("10^6", 1e6, "LRU cache"),
    cacheGroup("10^4", 1e4),
    {
      name: "array map",
      rows: Object.fromEntries(
        ["build", "get", "getOrDefault"].flatMap((work) =>
          SMALL_SIZES.map((size) => [
            `${work}, ${size} entries`,
            { targets: [better(1)], ...(work === "getOrDefault" && { against: `get, ${size} entries` }) },
          ]),
        ),
      ),
      contenders: {
        Int2DoubleArrayMap: ours((meter) => measureSmall(meter, () => new Int2DoubleArrayMap())),
        Map: peer((meter) => measureSmall(meter, () => new Map())),
      },
    },
  ],
} satisfies Suite;
