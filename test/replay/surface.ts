// Holds docs/migrating.md to fastutil's jar: each public method has a namesake here, or the page names it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { load, loadModules } from "../support/load.js";

const strategy = { hash: () => 0, equals: Object.is };
const made = (spec, ...args) => new (load(spec))(...args);
const stream = (name, ...args) => new (loadModules(["byte-streams"])(name)[name])(...args);
const bytes = new Uint8Array(1);

/** fastutil's classes and interfaces, each with the object that stands for it. */
const COUNTERPARTS = {
  "ints.Int2DoubleOpenHashMap": () => made("map int:double"),
  "objects.Object2ObjectOpenHashMap": () => made("map object:object"),
  "ints.Int2DoubleLinkedOpenHashMap": () => made("linked-map int:double"),
  "ints.Int2DoubleOpenCustomHashMap": () => made("custom-map int:double", { strategy }),
  "objects.Object2DoubleLinkedOpenCustomHashMap": () => made("linked-custom-map object:double", { strategy }),
  "ints.Int2DoubleArrayMap": () => made("array-map int:double"),
  "ints.Int2DoubleAVLTreeMap": () => made("avl-map int:double"),
  "ints.Int2DoubleRBTreeMap": () => made("rb-map int:double"),
  "ints.Int2DoubleSortedMap": () => made("avl-map int:double").headMap(0),
  "ints.IntOpenHashSet": () => made("set int"),
  "objects.ObjectOpenHashSet": () => made("set object"),
  "ints.IntLinkedOpenHashSet": () => made("linked-set int"),
  "ints.IntOpenCustomHashSet": () => made("custom-set int", { strategy }),
  "ints.IntLinkedOpenCustomHashSet": () => made("linked-custom-set int", { strategy }),
  "ints.IntArraySet": () => made("array-set int"),
  "ints.IntAVLTreeSet": () => made("avl-set int"),
  "ints.IntRBTreeSet": () => made("rb-set int"),
  "ints.IntOpenHashBigSet": () => made("big-set int"),
  "ints.IntSet": () => made("map int:double").keySet(),
  "ints.IntSortedSet": () => made("avl-map int:double").keySet(),
  "doubles.DoubleCollection": () => made("map int:double").valueCollection(),
  "ints.IntArrayList": () => made("list int"),
  "objects.ObjectArrayList": () => made("list object"),
  "ints.IntList": () => made("list int").subList(0, 0),
  "ints.IntImmutableList": () => made("immutable-list int"),
  "ints.IntArrayFrontCodedList": () => made("front-coded-list int"),
  "ints.IntBigArrayBigList": () => made("big-list int"),
  "ints.IntListIterator": () => made("list int").cursor(),
  "ints.IntBidirectionalIterator": () => made("avl-set int").cursor(),
  "ints.IntArrayFIFOQueue": () => made("deque int"),
  "ints.IntHeapPriorityQueue": () => made("heap int"),
  "ints.IntHeapIndirectPriorityQueue": () => made("indirect-heap int", [0]),
  "ints.IntHeapSemiIndirectPriorityQueue": () => made("semi-indirect-heap int", [0]),
  "ints.IntArrayIndirectPriorityQueue": () => made("array-indirect-queue int", [0]),
  "ints.IntArrays": () => load("arrays int"),
  "objects.ObjectArrays": () => load("arrays object"),
  Arrays: () => load("swap-sort"),
  BigArrays: () => made("big-array int"),
  "ints.IntBigArrays": () => made("big-array int"),
  "io.BinIO": () => load("bin-io int"),
  "io.TextIO": () => load("text-io int"),
  "io.FastByteArrayInputStream": () => stream("FastByteArrayInputStream", bytes),
  "io.FastByteArrayOutputStream": () => stream("FastByteArrayOutputStream"),
  "io.FastMultiByteArrayInputStream": () => stream("FastMultiByteArrayInputStream", bytes),
};

const TYPE = "(?:boolean|byte|short|char|int|long|float|double|object|reference)";

/** `firstIntKey` is `firstKey`, and `int2DoubleEntrySet` is `entrySet`. */
function withoutTypes(name: string): string {
  const bare = name
    .replace(new RegExp(`^${TYPE}(?:2${TYPE})?(?=.)`, "i"), "")
    .replace(/(?:Boolean|Byte|Short|Char|Int|Long|Float|Double|Object|Reference)s?(?![a-z])/g, "");
  return bare[0].toLowerCase() + bare.slice(1);
}

/** The methods that are neither here nor on the page. */
export function unexplainedMethods(classPath: string): string[] {
  const page = readFileSync(new URL("../../docs/migrating.md", import.meta.url), "utf8");
  const quoted = page
    .slice(page.indexOf("## From fastutil"))
    .match(/`[^`]+`/g)!
    .join(" ");
  const mentioned = new Set(quoted.match(/[a-z]\w*/g)!.flatMap((word) => [word, withoutTypes(word)]));
  const classes = Object.keys(COUNTERPARTS);
  const lines = execFileSync("java", ["-cp", classPath, "Methods", ...classes], { encoding: "utf8" }).split(
    "\n",
  );
  let count = 0;
  const unexplained = classes.flatMap((name, index) => {
    const ours = COUNTERPARTS[name]();
    const isKnown = (method) => method in ours || method in (ours.constructor ?? {}) || mentioned.has(method);
    const methods = lines[index].split(" ");
    count += methods.length;
    return methods
      .filter((method) => !isKnown(method) && !isKnown(withoutTypes(method)))
      .map((method) => `${name}.${method}`);
  });
  console.log(`surface: ${count} methods of ${classes.length} classes, ${unexplained.length} unexplained`);
  return unexplained;
}
