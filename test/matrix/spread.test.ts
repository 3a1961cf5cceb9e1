// The part of the matrices that `npm test` compiles.
import { expect, it } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { TYPES } from "../../generator/catalog/types.js";
import { structureOf } from "../support/structures.js";
import { typeErrors } from "../support/type-check.js";

const SPREAD = {
  "hash tables": [
    ...["map ulong:Awkward", "set Point", "linked-map char:reference", "linked-set float"],
    ...["custom-map object:boolean", "custom-set long", "array-map string:short", "array-set ushort"],
    ...["linked-custom-map string:Person", "linked-custom-set Label", "array-set safeint"],
    ...["dictionary string", "dictionary bytes", "multimap Person:object", "lru reference:Person"],
    ...["shared-map float:ulong", "shared-set boolean"],
  ],
  trees: [
    ...["btree-map Visit:string", "btree-set ubyte", "avl-map int:double", "avl-set boolean"],
    ...["rb-map object:reference", "rb-set double"],
  ],
  "lists and queues": [
    ...["list long", "immutable-list string", "deque boolean", "heap Visit", "heap long:string"],
    ...["indirect-heap uint", "semi-indirect-heap object", "array-indirect-queue byte"],
    ...["front-coded-list string", "front-coded-list long"],
  ],
  "big collections, sorts and files": [
    ...["big-array long", "big-list long", "big-set string", "arrays long", "parallel-sort long"],
    ...["swap-sort", "bin-io long", "text-io long", "byte-streams", "mapped-list long"],
  ],
};

it("has every kind and every type", () => {
  const structures = Object.values(SPREAD).flatMap((specs) => specs.map((spec) => structureOf(spec)));
  expect(KINDS.filter((row) => !structures.some(({ kind }) => kind === row))).toEqual([]);
  expect(TYPES.filter((row) => !structures.some(({ types }) => types.includes(row)))).toEqual([]);
});

it.each(Object.entries(SPREAD))("compiles %s under the strictest flags", (_name, specs) => {
  expect(typeErrors(specs)).toEqual([]);
});
