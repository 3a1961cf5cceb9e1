import {
  allOf,
  anyType,
  comparable,
  integerOrString,
  noRecord,
  primitive,
  primitiveOrString,
  stringOrBytes,
  type Requirement,
} from "./requirements.js";

/** One row of the kind table. Rows that share a name differ in how many types they take. */
export interface Kind {
  /** As in flags and configs. */
  readonly name: string;
  /** What follows the types in the name of the class or module. */
  readonly suffix: string;
  /** What follows `String` in its place, if that differs. */
  readonly stringSuffix?: string;
  /** The path under templates/, without `.hbs`. */
  readonly template: string;
  readonly description: string;
  /** One for each type that it takes: none, an element, or a key and a value. */
  readonly requirements: readonly Requirement[];
  /** Every collection lists what it takes. Of these, `strategy` needs a type that has one, and `defaultReturnValue` a map. */
  readonly options?: readonly string[];
  /** A module of functions, which the index exports as a namespace. */
  readonly functions?: boolean;
  /** Its keys are hashed and compared by a `strategy` that the user must give. */
  readonly needsStrategy?: boolean;
  /** Its keys are ordered and told apart by a `comparator`, which the user must give for objects. */
  readonly sorted?: boolean;
  /** It is sorted, and finds the rank of a key and the key of a rank. */
  readonly ranked?: boolean;
  /** A queue that knows the slot of each index, and one that is no heap but scans its entries. */
  readonly tracksSlots?: boolean;
  readonly isScanned?: boolean;
  /** Several threads write it. Its room is fixed, and nothing is ever removed. */
  readonly shared?: boolean;
  /** It keeps the values of each key side by side, in a run. */
  readonly hasRuns?: boolean;
  /** It takes the type `bytes`, which the type table lacks. */
  readonly takesBytes?: boolean;
  /** It takes the `segmentBits` setting. */
  readonly segmented?: boolean;
  /** For a kind that is several classes, one file each: their names and templates. */
  readonly classes?: Readonly<Record<string, string>>;
}

function kind(
  name: string,
  suffix: string,
  template: string,
  description: string,
  requirements: Requirement[],
  traits: Partial<Kind> = {},
): Kind {
  return { name, suffix, template, description, requirements, ...traits };
}

const sortedKey = allOf(noRecord, comparable);
const functions = { functions: true };
const hashed = { options: ["expected", "loadFactor", "seed", "strategy", "defaultReturnValue"] };
const custom = { ...hashed, needsStrategy: true };
const cached = { options: ["maxSize", "ttl", "onEvict", "now", ...hashed.options] };
const grouped = { options: ["expected", "loadFactor", "seed", "strategy"], hasRuns: true };
const shared = { shared: true, options: ["expected", "loadFactor", "seed", "defaultReturnValue"] };
const scanned = { options: ["expected", "strategy", "defaultReturnValue"] };
const sorted = { sorted: true, options: ["expected", "comparator", "defaultReturnValue"] };
const ranked = { ...sorted, ranked: true };
const listed = { options: ["expected", "strategy"] };
const queued = { options: ["expected", "comparator", "maxSize"] };
const indirect = { options: ["expected", "comparator", "indices"] };
const segmented = { segmented: true };

// prettier-ignore
export const KINDS: readonly Kind[] = [
  kind("map", "OpenHashMap", "hash/unordered", "hash map", [anyType, anyType], hashed),
  kind("set", "OpenHashSet", "hash/unordered", "hash set", [anyType], hashed),
  kind("linked-map", "LinkedOpenHashMap", "hash/linked", "hash map in insertion order", [anyType, anyType], hashed),
  kind("linked-set", "LinkedOpenHashSet", "hash/linked", "hash set in insertion order", [anyType], hashed),
  kind("custom-map", "OpenCustomHashMap", "hash/unordered", "hash map with a custom strategy", [noRecord, noRecord], custom),
  kind("custom-set", "OpenCustomHashSet", "hash/unordered", "hash set with a custom strategy", [noRecord], custom),
  kind("linked-custom-map", "LinkedOpenCustomHashMap", "hash/linked", "linked map with a custom strategy", [anyType, anyType], custom),
  kind("linked-custom-set", "LinkedOpenCustomHashSet", "hash/linked", "linked set with a custom strategy", [anyType], custom),
  kind("array-map", "ArrayMap", "array/collection", "map for a handful of entries", [noRecord, noRecord], scanned),
  kind("array-set", "ArraySet", "array/collection", "set for a handful of elements", [noRecord], scanned),
  kind("lru", "LruCache", "cache/lru", "cache that drops the least recently used entry", [anyType, anyType], cached),
  kind("multimap", "ListMultimap", "multimap/list-multimap", "hash map with several values a key", [anyType, anyType], grouped),
  kind("shared-map", "SharedHashMap", "shared/table", "hash map that several threads write", [primitive, primitive], shared),
  kind("shared-set", "SharedHashSet", "shared/table", "hash set that several threads write", [primitive], shared),
  kind("avl-map", "AVLTreeMap", "tree/avl", "sorted map on an AVL tree", [sortedKey, noRecord], sorted),
  kind("avl-set", "AVLTreeSet", "tree/avl", "sorted set on an AVL tree", [sortedKey], sorted),
  kind("rb-map", "RBTreeMap", "tree/red-black", "sorted map on a red-black tree", [sortedKey, noRecord], sorted),
  kind("rb-set", "RBTreeSet", "tree/red-black", "sorted set on a red-black tree", [sortedKey], sorted),
  kind("btree-map", "BTreeMap", "tree/btree", "sorted map on a B+tree", [comparable, anyType], ranked),
  kind("btree-set", "BTreeSet", "tree/btree", "sorted set on a B+tree", [comparable], ranked),
  kind("list", "ArrayList", "list/list", "growable list and stack", [anyType], listed),
  kind("immutable-list", "ImmutableList", "list/immutable-list", "list that cannot change", [noRecord], listed),
  kind("front-coded-list", "ArrayFrontCodedList", "front-coded/list", "fixed list that stores common prefixes once", [integerOrString], { stringSuffix: "FrontCodedList", options: ["ratio", "expected"] }),
  kind("deque", "ArrayDeque", "list/deque", "double-ended queue", [anyType], listed),
  kind("arrays", "Arrays", "sort/arrays", "sorting and searching functions", [noRecord], functions),
  kind("parallel-sort", "ParallelSort", "sort/parallel-sort", "sorting on worker threads", [primitive], functions),
  kind("swap-sort", "SwapSort", "sort/swap-sort", "sorting through compare and swap callbacks", [], functions),
  kind("heap", "HeapPriorityQueue", "queue/heap", "priority queue", [anyType], queued),
  kind("heap", "HeapPriorityQueue", "queue/payload-heap", "priority queue with payloads", [noRecord, anyType], queued),
  kind("indirect-heap", "HeapIndirectPriorityQueue", "queue/indirect", "priority queue of distinct indices", [noRecord], { ...indirect, tracksSlots: true }),
  kind("semi-indirect-heap", "HeapSemiIndirectPriorityQueue", "queue/indirect", "priority queue of indices", [noRecord], indirect),
  kind("array-indirect-queue", "ArrayIndirectPriorityQueue", "queue/indirect", "priority queue for a handful of indices", [noRecord], { ...indirect, isScanned: true }),
  kind("big-array", "BigArray", "big/array", "array that may exceed 2^32 elements", [noRecord], { ...segmented, options: ["strategy"] }),
  kind("big-list", "BigArrayBigList", "big/list", "list that may exceed 2^32 elements", [noRecord], { ...segmented, ...listed }),
  kind("big-set", "OpenHashBigSet", "big/set", "hash set that may exceed 2^32 elements", [noRecord], { ...segmented, ...hashed }),
  kind("dictionary", "Dictionary", "dictionary/dictionary", "numbered keys, off the heap", [stringOrBytes], { ...hashed, takesBytes: true }),
  kind("mapped-list", "MappedBigList", "mapped/list", "binary file as a list", [primitive], { options: ["write", "cacheBytes", "littleEndian"] }),
  kind("bin-io", "BinIO", "io/bin-io", "functions for binary files", [primitive], functions),
  kind("text-io", "TextIO", "io/text-io", "functions for text files", [primitiveOrString], functions),
  kind("byte-streams", "", "", "in-memory byte streams", [], {
    ...segmented,
    classes: {
      FastByteArrayInputStream: "io/byte-array-input-stream",
      FastByteArrayOutputStream: "io/byte-array-output-stream",
      FastMultiByteArrayInputStream: "io/multi-byte-array-input-stream",
    },
  }),
];

/** The rows with this name, whatever its case and padding. */
export function findKinds(spelling: string): Kind[] {
  const name = spelling.trim().toLowerCase();
  return KINDS.filter((row) => row.name === name);
}
