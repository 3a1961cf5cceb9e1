import type { Suite } from "../harness/index.js";
import { generatingGroup } from "./hash/generating.js";
import { allocationGroup, hugeMapGroup, intMapGroups, smallMapGroup } from "./hash/int-maps.js";
import { intSetGroups } from "./hash/int-sets.js";
import { longMapGroup } from "./hash/long-maps.js";
import { wordGroups } from "./hash/words.js";

export default {
  title: "Hash maps and sets",
  notes: `Every table starts empty and grows. With random keys, look-ups and deletions come in random order; with
sequential keys, in ascending order. At 10^7, a tenth of the keys are deleted.
\`Map\` has no \`getOrDefault\`, \`addTo\` or cursor, so it uses \`get\` with \`??\`,
\`get\` then \`set\`, and the faster of its two loops. Fresh words are new strings from \`split\`, which no table has hashed;
reused words are the same string objects each time. \`Map\` cannot hold 50 million entries.`,
  generate: {
    collections: [
      { kind: "map", key: "int", value: "double" },
      { kind: "map", key: "long", value: "double" },
      { kind: "map", key: "string", value: "int" },
      { kind: "set", element: "int" },
    ],
  },
  groups: [
    ...intMapGroups,
    smallMapGroup,
    allocationGroup,
    hugeMapGroup,
    longMapGroup,
    ...wordGroups,
    ...intSetGroups,
    generatingGroup,
  ],
} satisfies Suite;
