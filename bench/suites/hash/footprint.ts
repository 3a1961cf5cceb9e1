import { Int2DoubleOpenHashMap } from "../../generated/hash/index.js";
import { atMost, type Group, mapInput, type Meter, ours, peer, type Row } from "../../harness/index.js";
import { building } from "./maps.js";
import { countIn } from "./tables.js";

type AnyMap = Int2DoubleOpenHashMap | Map<number, number>;

const THREE = "a map of three entries";
const KEPT = "the same, if 99 in 100 are dropped";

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

async function measure(meter: Meter, create: () => AnyMap): Promise<void> {
  const input = mapInput(3e5);
  const { size, hits } = input;
  const build = building(create, input);
  const smallMaps = (): AnyMap[] => Array.from({ length: size / 3 }, (_, map) => build(3 * map, 3 * map + 3));
  await meter.memory(THREE, size / 3, smallMaps);
  await meter.memory(KEPT, size / 300, () => smallMaps().filter((_, map) => map % 100 === 0));

  const map = build(0, size);
  const refill = building(() => map, input);
  meter.allocation("allocated by set", size, () => refill(0, size).size);
  meter.allocation("allocated by has", hits.length, () => countIn(map, hits));
  meter.allocation("allocated by getOrDefault", hits.length, () => countLarge(map, hits));
  meter.allocation("allocated by addTo", hits.length, () => increment(map, hits));
}

const small: Row = { isMemory: true, targets: [atMost(400)] };
const nothing: Row = { isMemory: true, targets: [atMost(0)] };

export const footprintGroup: Group = {
  name: "int to double map, bytes",
  rows: {
    [THREE]: { ...small, main: "Map of three entries: memory" },
    [KEPT]: small,
    ...Object.fromEntries(
      ["set", "has", "getOrDefault", "addTo"].map((call) => [`allocated by ${call}`, nothing]),
    ),
  },
  contenders: {
    Int2DoubleOpenHashMap: ours((meter) => measure(meter, () => new Int2DoubleOpenHashMap())),
    Map: peer((meter) => measure(meter, () => new Map())),
  },
};
