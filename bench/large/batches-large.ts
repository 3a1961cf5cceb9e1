import { Int2DoubleOpenHashMap } from "../generated/batches-large/index.js";
import type { Suite } from "../harness/index.js";
import { batchGroup, BATCH_NOTES } from "../suites/batches/maps.js";

export default {
  title: "Batches on ten million entries",
  notes: BATCH_NOTES,
  generate: { collections: [{ kind: "map", key: "int", value: "double" }] },
  // The suite of the smaller sizes has its own copy of this class, which the compiler takes for another type.
  groups: [batchGroup(Int2DoubleOpenHashMap as never, 1e7)],
} satisfies Suite;
