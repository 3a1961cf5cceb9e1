import { Int2DoubleOpenHashMap, IntOpenHashSet } from "../generated/millions/index.js";
import { type Group, type Meter, ours, randomInt, type Suite } from "../harness/index.js";
import { intMapGroup } from "../suites/hash/int-maps.js";
import { intSetGroup } from "../suites/hash/int-sets.js";

const HUGE = 5e7;

function buildHuge(): Int2DoubleOpenHashMap {
  const map = new Int2DoubleOpenHashMap();
  const nextKey = randomInt();
  for (let i = 0; i < HUGE; i++) map.set(nextKey(), i);
  if (map.size !== HUGE) throw new Error(`The map has ${map.size} entries`);
  return map;
}

function readBack(map: Int2DoubleOpenHashMap, count: number): number {
  const nextKey = randomInt();
  for (let i = 0; i < count; i++) {
    if (map.getOrDefault(nextKey(), -1) !== i) throw new Error(`Entry ${i} was lost`);
  }
  return count;
}

async function measureHuge(meter: Meter): Promise<void> {
  await meter.memory("memory", HUGE, buildHuge);
  const map = await meter.time("build", HUGE, { once: true, run: buildHuge, check: ({ size }) => size });
  await meter.time("hit", 1e6, () => readBack(map, 1e6));
}

const hugeGroup: Group = {
  name: "50 million entries under the default heap limit",
  heats: 1,
  control: false,
  rows: { memory: { isMemory: true, main: "Map of 50 million ints: memory" }, build: {}, hit: {} },
  contenders: { Int2DoubleOpenHashMap: ours(measureHuge) },
};

// The suites of the smaller sizes have their own copies of these classes, which the compiler takes for other types.
const groupsOf = (order: "random" | "sequential"): Group[] => [
  intMapGroup(Int2DoubleOpenHashMap as never, 1e7, order),
  intSetGroup(IntOpenHashSet as never, 1e7, order),
];

export default {
  title: "Tens of millions of entries",
  notes: "At 10^7, a tenth of the keys are deleted. Map cannot hold 50 million entries.",
  generate: {
    collections: [
      { kind: "map", key: "int", value: "double" },
      { kind: "set", element: "int" },
    ],
  },
  groups: [...groupsOf("random"), ...groupsOf("sequential"), hugeGroup],
} satisfies Suite;
