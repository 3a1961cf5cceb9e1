import { IntOpenHashSet } from "../generated/sets/index.js";
import type { Suite } from "../harness/index.js";
import { intSetGroup } from "./hash/int-sets.js";
import { SIZES } from "./hash/targets.js";

export default {
  title: "Hash sets",
  notes: "The work is that of the hash maps, with has for every look-up.",
  generate: { collections: [{ kind: "set", element: "int" }] },
  groups: [
    ...SIZES.map((size) => intSetGroup(IntOpenHashSet, size, "random")),
    ...[8, 100, 1e4, 1e6].map((size) => intSetGroup(IntOpenHashSet, size, "sequential")),
  ],
} satisfies Suite;
