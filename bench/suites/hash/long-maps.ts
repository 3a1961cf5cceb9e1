import { Long2DoubleOpenHashMap } from "../../generated/hash/index.js";
import { better, fastutil, type Group, longMapInput, type Meter, ours, peer } from "../../harness/index.js";
import { measureBuilding } from "./tables.js";

type AnyMap = Long2DoubleOpenHashMap | Map<bigint, number>;

const SIZE = 1e6;

function sumByGet(map: AnyMap, keys: BigInt64Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]!) ?? 0;
  return sum;
}

function sumByGetOrDefault(map: Long2DoubleOpenHashMap, keys: BigInt64Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.getOrDefault(keys[i]!);
  return sum;
}

async function measure(meter: Meter, create: () => AnyMap): Promise<void> {
  const { keys, values, hits, misses } = longMapInput(SIZE);
  const maps = await measureBuilding(meter, SIZE, () => {
    const map = create();
    for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
    return map;
  });
  const map = maps[0]!;
  await meter.time("hit, get", hits.length, () => sumByGet(map, hits));
  await meter.time("miss, get", misses.length, () => sumByGet(map, misses));
  if (map instanceof Long2DoubleOpenHashMap) {
    await meter.time("hit, getOrDefault", hits.length, () => sumByGetOrDefault(map, hits));
  }
}

export const longMapGroup: Group = {
  name: "long to double map, 10^6 random keys",
  rows: {
    insert: { targets: [better(3)] },
    "hit, get": { targets: [better(5)] },
    "hit, getOrDefault": { targets: [better(5)], against: "hit, get", chart: "long to double map: look up" },
    "miss, get": {},
    memory: {},
  },
  contenders: {
    Long2DoubleOpenHashMap: ours((meter) => measure(meter, () => new Long2DoubleOpenHashMap())),
    Map: peer((meter) => measure(meter, () => new Map())),
    fastutil: fastutil("long-hash-map", () => longMapInput(SIZE), {
      insert: "insert",
      "hit, get": "hit",
      "miss, get": "miss",
      memory: "memory",
    }),
  },
};
