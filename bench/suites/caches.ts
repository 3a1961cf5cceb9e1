import { LRUCache } from "lru-cache";
import { createLRU } from "lru.min";
import { LRUCache as ObjectLRU, LRUMap } from "mnemonist";
import { LruMap, LruObject } from "toad-cache";
import { Int2DoubleLruCache, String2DoubleLruCache } from "../generated/caches/index.js";
import {
  atMost,
  better,
  type Group,
  type Meter,
  ours,
  peer,
  randomIndices,
  randomInts,
  sizeName,
  type Suite,
} from "../harness/index.js";

interface Cache<Key> {
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
}

type Create<Key> = (maxSize: number) => Cache<Key>;

const BATCHES = 40;
const REQUESTS = 5e4;
const HOUR = 3_600_000;

const MIXED = "get, then set on a miss";
const HITS = "get, all hits";
const LOOP = "for...of";
const ALLOCATION = "allocation of a set, once full";

function serve<Key>(cache: Cache<Key>, requests: ArrayLike<Key>): number {
  let sum = 0;
  for (let i = 0; i < requests.length; i++) {
    const key = requests[i]!;
    const value = cache.get(key);
    if (value === undefined) cache.set(key, (i & 7) + 0.5);
    else sum += value;
  }
  return sum;
}

function setAll<Key>(cache: Cache<Key>, keys: ArrayLike<Key>): number {
  for (let i = 0; i < keys.length; i++) cache.set(keys[i]!, (i & 7) + 0.5);
  return keys.length;
}

function sumEntries(entries: Iterable<[unknown, number]>): number {
  let sum = 0;
  for (const [, value] of entries) sum += value;
  return sum;
}

/** Each call goes on through the requests, so that the cache cannot learn one batch. */
async function timeRequests<Key>(
  meter: Meter,
  row: string,
  cache: Cache<Key>,
  among: number,
  keysAt: (indices: Int32Array) => ArrayLike<Key>,
): Promise<void> {
  const indices = randomIndices(BATCHES * REQUESTS, among, 2);
  let batch = 0;
  await meter.time(row, REQUESTS, {
    setup: () => keysAt(indices.subarray((batch % BATCHES) * REQUESTS, ((batch++ % BATCHES) + 1) * REQUESTS)),
    run: (requests) => serve(cache, requests),
  });
}

function everyPeer<Key extends string | number>(
  measure: (create: Create<Key>) => (meter: Meter) => Promise<void>,
  Keys: Int32ArrayConstructor | ArrayConstructor,
): Group["contenders"] {
  return {
    "lru-cache": peer(measure((max) => new LRUCache<Key, number>({ max }))),
    "lru.min": peer(measure((max) => createLRU<Key, number>({ max }))),
    "toad-cache LruMap": peer(measure((max) => new LruMap<number>(max))),
    "toad-cache LruObject": peer(measure((max) => new LruObject<number>(max))),
    "mnemonist LRUMap": peer(measure((max) => new LRUMap<Key, number>(Keys, Float64Array, max))),
    "mnemonist LRUCache": peer(measure((max) => new ObjectLRU<Key, number>(Keys, Float64Array, max))),
  };
}

/** Filling a cache of 10^6 takes the peers seconds, so only the smaller ones get every row. */
function intGroup(size: number, main?: string): Group {
  const isSmall = size < 1e6;
  const measure = (create: Create<number>) => async (meter: Meter) => {
    const keys = randomInts(2 * size);
    const keysAt = (indices: Int32Array) => indices.map((index) => keys[index]!);
    const filled = () => {
      const cache = create(size);
      setAll(cache, keys.subarray(0, size));
      return cache;
    };
    const cache = filled();
    if (size === 1e4) {
      await meter.memory("memory", 10 * size, () => Array.from({ length: 10 }, filled));
      // The two that keep their keys in an object allocate the most, and would take most of the suite's time.
      const isSlow = cache instanceof LruObject || cache instanceof ObjectLRU;
      if (!isSlow) meter.allocation(ALLOCATION, keys.length, () => setAll(cache, keys));
    }
    if (isSmall) {
      const { entries } = cache as { entries?: () => Iterable<[number, number]> };
      if (entries)
        await meter.time(LOOP, 1e5, () => repeat(1e5 / size, () => sumEntries(entries.call(cache))));
      await timeRequests(meter, HITS, cache, size, keysAt);
    }
    const churned = isSmall ? filled() : cache;
    await timeRequests(meter, MIXED, churned, keys.length, keysAt);
  };
  return {
    name: `int keys, ${sizeName(size)}`,
    family: "int keys",
    size,
    heats: isSmall ? 3 : 1,
    rows: {
      ...(size === 1e4 && {
        memory: { isMemory: true },
        [ALLOCATION]: { isMemory: true, targets: [atMost(0)] },
      }),
      ...(isSmall && { [LOOP]: {}, [HITS]: {} }),
      [MIXED]: { targets: [better(size < 1e4 ? 1 : 1.5)], main },
    },
    contenders: {
      Int2DoubleLruCache: ours(measure((maxSize) => new Int2DoubleLruCache({ maxSize }))),
      ...everyPeer(measure, Int32Array),
    },
  };
}

function repeat(times: number, run: () => number): number {
  let sum = 0;
  for (let i = 0; i < times; i++) sum += run();
  return sum;
}

/** Through JSON, so that each is a flat string of its own, as a parser would give. */
const parsed = (strings: string[]) => JSON.parse(JSON.stringify(strings)) as string[];

function stringGroup(label: string, spell: (id: number) => string): Group {
  const size = 1e4;
  const measure = (create: Create<string>) => async (meter: Meter) => {
    const keys = parsed(Array.from(randomInts(2 * size), (id) => spell(id >>> 0)));
    const cache = create(size);
    setAll(cache, keys);
    await timeRequests(meter, MIXED, cache, keys.length, (indices) => Array.from(indices, (at) => keys[at]!));
  };
  return {
    name: `${label}, ${sizeName(size)}`,
    rows: { [MIXED]: { targets: [better(0.8)] } },
    contenders: {
      String2DoubleLruCache: ours(measure((maxSize) => new String2DoubleLruCache({ maxSize }))),
      ...everyPeer(measure, Array),
    },
  };
}

function expiringGroup(size: number): Group {
  const measure = (create: Create<number>) => async (meter: Meter) => {
    const keys = randomInts(2 * size);
    const cache = create(size);
    setAll(cache, keys);
    await timeRequests(meter, MIXED, cache, keys.length, (indices) => indices.map((index) => keys[index]!));
  };
  return {
    name: `with a ttl, ${sizeName(size)}`,
    rows: { [MIXED]: {} },
    contenders: {
      Int2DoubleLruCache: ours(measure((maxSize) => new Int2DoubleLruCache({ maxSize, ttl: HOUR }))),
      "lru-cache": peer(measure((max) => new LRUCache<number, number>({ max, ttl: HOUR }))),
      "toad-cache LruMap": peer(measure((max) => new LruMap<number>(max, HOUR))),
    },
  };
}

export default {
  title: "Caches",
  notes: `A cache is full. In "${MIXED}" it is asked for random keys among twice as many as it holds, so half of
the requests evict. mnemonist's caches have typed arrays. String keys are used again, so the engine has their hashes.
With a ttl nothing expires, and lru-cache reads its clock at most once a millisecond for \`get\`.`,
  generate: {
    collections: [
      { kind: "lru", key: "int", value: "double" },
      { kind: "lru", key: "string", value: "double" },
    ],
  },
  groups: [
    intGroup(100),
    intGroup(1e4),
    intGroup(1e6, "LRU cache of 10^6 ints"),
    stringGroup("short string keys", (id) => `u:${id.toString(36)}`),
    stringGroup("URL keys", (id) => `https://example.com/articles/${id}/comments`),
    expiringGroup(1e4),
  ],
} satisfies Suite;
