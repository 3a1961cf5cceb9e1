import { Int2DoubleOpenHashMap } from "../generated/hash/index.js";
import type { Suite } from "../harness/index.js";
import { footprintGroup } from "./hash/footprint.js";
import { intMapGroup } from "./hash/int-maps.js";
import { SIZES } from "./hash/targets.js";

export default {
  title: "Hash maps",
  notes: `Every table starts empty and grows. With random keys, look-ups and deletions come in random order; with
sequential ids, in ascending order. "hit" and "miss" use getOrDefault. Map has no getOrDefault, addTo or cursor, so it
uses get with ??, get then set, and for...of.`,
  generate: { collections: [{ kind: "map", key: "int", value: "double" }] },
  groups: [
    ...[...SIZES, 1e5]
      .sort((a, b) => a - b)
      .map((size) => intMapGroup(Int2DoubleOpenHashMap, size, "random")),
    ...[8, 100, 1e4, 1e6].map((size) => intMapGroup(Int2DoubleOpenHashMap, size, "sequential")),
    footprintGroup,
  ],
} satisfies Suite;
