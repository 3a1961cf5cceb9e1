import { Int2DoubleOpenHashMap } from "../../generated/hash/index.js";
import {
  atMost,
  better,
  fastutil,
  type Group,
  mapInput,
  type MapInput,
  type Meter,
  ours,
  peer,
  randomInt,
  type Row,
  type Target,
  within,
} from "../../harness/index.js";
import {
  countIn,
  measureBuilding,
  recordFasterLoop,
  type Shape,
  SHAPES,
  timeBuilding,
  timeDeleting,
  timeWalk,
} from "./tables.js";

type AnyMap = Int2DoubleOpenHashMap | Map<number, number>;

const createOurs = (): AnyMap => new Int2DoubleOpenHashMap();
const createBuiltIn = (): AnyMap => new Map();

function fill(map: AnyMap, { keys, values }: MapInput): AnyMap {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
  return map;
}

function sumByGet(map: AnyMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]!) ?? 0;
  return sum;
}

function sumByGetOrDefault(map: Int2DoubleOpenHashMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.getOrDefault(keys[i]!);
  return sum;
}

function addByAddTo(map: Int2DoubleOpenHashMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.addTo(keys[i]!, 1);
  return sum;
}

function addByGetAndSet(map: AnyMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const previous = map.get(keys[i]!) ?? 0;
    map.set(keys[i]!, previous + 1);
    sum += previous;
  }
  return sum;
}

function sumByForOf(map: AnyMap): number {
  let sum = 0;
  for (const [key, value] of map) sum += key + value;
  return sum;
}

function sumByForEach(map: AnyMap): number {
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

async function measure(meter: Meter, { size, order }: Shape, create: () => AnyMap): Promise<void> {
  const input = mapInput(size, order);
  const { hits, misses } = input;
  const build = (): AnyMap => fill(create(), input);
  const maps = await measureBuilding(meter, size, build);
  const map = maps[0]!;
  await meter.time("hit, get", hits.length, () => sumByGet(map, hits));
  await meter.time("miss, get", misses.length, () => sumByGet(map, misses));
  await timeWalk(meter, "for...of", size, () => sumByForOf(map));
  await timeWalk(meter, "forEach", size, () => sumByForEach(map));
  if (map instanceof Int2DoubleOpenHashMap) {
    await meter.time("hit, getOrDefault", hits.length, () => sumByGetOrDefault(map, hits));
    await meter.time("miss, getOrDefault", misses.length, () => sumByGetOrDefault(map, misses));
    await timeWalk(meter, "cursor", size, () => sumByCursor(map));
    await meter.time("addTo", hits.length, () => addByAddTo(map, hits));
  } else {
    recordFasterLoop(meter);
    await meter.time("addTo", hits.length, () => addByGetAndSet(map, hits));
  }
  await timeDeleting(meter, input.removals, maps, build);
}

function rowsOf({ headline }: Shape): Record<string, Row> {
  const aim = (targets: Target[], chart?: string): Row => (headline ? { targets, chart } : {});
  const nearJava = within(1.5, "fastutil");
  return {
    insert: aim([better(4), nearJava], "int to double map: insert"),
    "hit, get": aim([better(4), nearJava]),
    "hit, getOrDefault": { ...aim([better(4), nearJava], "int to double map: look up"), against: "hit, get" },
    "miss, get": aim([better(3), nearJava]),
    "miss, getOrDefault": { ...aim([better(3), nearJava]), against: "miss, get" },
    addTo: {},
    delete: {},
    "for...of": aim([better(1)]),
    forEach: aim([better(1)]),
    cursor: aim([better(1)]),
    memory: aim([atMost(26)], "int to double map: memory"),
  };
}

export const intMapGroups: Group[] = SHAPES.map((shape) => ({
  name: `int to double map, ${shape.label}`,
  rounds: shape.headline ? 3 : 1,
  rows: rowsOf(shape),
  contenders: {
    Int2DoubleOpenHashMap: ours((meter) => measure(meter, shape, createOurs)),
    Map: peer((meter) => measure(meter, shape, createBuiltIn)),
    fastutil: fastutil("hash-map", () => mapInput(shape.size, shape.order), {
      insert: "insert",
      "hit, get": "hit",
      "miss, get": "miss",
      addTo: "addTo",
      delete: "delete",
      cursor: "iterate",
      memory: "memory",
    }),
  },
}));

const SMALL_SIZES = [8, 16, 32, 100, 300, 1000];

async function measureSmall(meter: Meter, create: () => AnyMap): Promise<void> {
  for (const size of SMALL_SIZES) {
    const input = mapInput(size);
    await timeBuilding(meter, `${size} entries`, size, () => fill(create(), input));
  }
}

export const smallMapGroup: Group = {
  name: "building small maps",
  rows: Object.fromEntries(SMALL_SIZES.map((size) => [`${size} entries`, { targets: [better(0.8)] }])),
  contenders: {
    Int2DoubleOpenHashMap: ours((meter) => measureSmall(meter, createOurs)),
    Map: peer((meter) => measureSmall(meter, createBuiltIn)),
  },
};

/** It counts, because a loop may box its own sum of doubles. */
function countLarge(map: AnyMap, keys: Int32Array): number {
  let large = 0;
  for (let i = 0; i < keys.length; i++) {
    const value =
      map instanceof Int2DoubleOpenHashMap ? map.getOrDefault(keys[i]!) : (map.get(keys[i]!) ?? 0);
    if (value > 0.5) large++;
  }
  return large;
}

function increment(map: AnyMap, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) {
    if (map instanceof Int2DoubleOpenHashMap) map.addTo(keys[i]!, 1);
    else map.set(keys[i]!, (map.get(keys[i]!) ?? 0) + 1);
  }
  return map.get(keys[0]!)!;
}

async function measureAllocation(meter: Meter, map: AnyMap): Promise<void> {
  const input = mapInput(1e5);
  const { hits } = input;
  fill(map, input);
  await meter.allocation("set", input.keys.length, () => fill(map, input).size);
  await meter.allocation("has", hits.length, () => countIn(map, hits));
  await meter.allocation("getOrDefault", hits.length, () => countLarge(map, hits));
  await meter.allocation("addTo", hits.length, () => increment(map, hits));
}

const nothing: Row = { targets: [atMost(0)] };

export const allocationGroup: Group = {
  name: "allocation in a call",
  rounds: 1,
  rows: { set: nothing, has: nothing, getOrDefault: nothing, addTo: nothing },
  contenders: {
    Int2DoubleOpenHashMap: ours((meter) => measureAllocation(meter, createOurs())),
    Map: peer((meter) => measureAllocation(meter, createBuiltIn())),
  },
};

const HUGE = 5e7;

function buildHuge(): Int2DoubleOpenHashMap {
  const map = new Int2DoubleOpenHashMap();
  const nextKey = randomInt();
  for (let i = 0; i < HUGE; i++) map.set(nextKey(), i);
  return map;
}

function readBack(map: Int2DoubleOpenHashMap, count: number): number {
  const nextKey = randomInt();
  for (let i = 0; i < count; i++) {
    if (map.getOrDefault(nextKey(), -1) !== i) throw new Error(`Entry ${i} was lost`);
  }
  return count;
}

export const hugeMapGroup: Group = {
  name: "50 million entries under the default heap limit",
  rounds: 1,
  rows: { insert: {}, hit: {}, memory: {} },
  contenders: {
    Int2DoubleOpenHashMap: ours(async (meter) => {
      const map = (await measureBuilding(meter, HUGE, buildHuge))[0]!;
      if (map.size !== HUGE) throw new Error(`The map has ${map.size} entries`);
      await meter.time("hit", 1e6, () => readBack(map, 1e6));
    }),
  },
};
