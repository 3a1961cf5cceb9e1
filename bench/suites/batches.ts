import { Int2DoubleOpenHashMap, IntOpenHashSet } from "../generated/batches/index.js";
import type { Suite } from "../harness/index.js";
import { batchGroup, BATCH_NOTES, repeatedKeysGroup } from "./batches/maps.js";
import { setBatchGroup } from "./batches/sets.js";

export default {
  title: "Batches",
  notes: BATCH_NOTES,
  generate: {
    collections: [
      { kind: "map", key: "int", value: "double" },
      { kind: "set", element: "int" },
    ],
  },
  groups: [
    ...[8, 100, 1e4, 1e6].map((size) => batchGroup(Int2DoubleOpenHashMap, size)),
    repeatedKeysGroup(Int2DoubleOpenHashMap),
    setBatchGroup(IntOpenHashSet, 1e6),
  ],
} satisfies Suite;
