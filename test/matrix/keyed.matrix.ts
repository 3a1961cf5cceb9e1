import { ALL_TYPES, PRIMITIVE_TYPES } from "../support/samples.js";
import { compiles } from "./compiles.js";

compiles("set", [...ALL_TYPES, "Visit", "Awkward", "Person", "Label"]);
compiles("big-set", ALL_TYPES);

const pairs = ALL_TYPES.map((type, index) => `${type}:${ALL_TYPES.at(-index)}`);
for (const variant of ["linked", "custom", "linked-custom", "array"]) {
  compiles(`${variant}-set`, ALL_TYPES);
  compiles(`${variant}-map`, pairs);
}
compiles("linked-map", ["Awkward:Person", "Person:object"]);
compiles("multimap", [...pairs, "Awkward:Person", "Label:Point"]);
compiles("lru", [...pairs, "Awkward:Person", "Label:Point"]);
compiles("shared-set", PRIMITIVE_TYPES);
compiles(
  "shared-map",
  PRIMITIVE_TYPES.map((type, index) => `${type}:${PRIMITIVE_TYPES.at(-index)}`),
);
compiles("linked-set", ["Point", "Label"]);

compiles("btree-map", ["long:boolean", "float:string", "string:ulong", "Point:Awkward"]);
compiles("btree-set", ["ubyte", "Point", "Awkward"]);
compiles("avl-set", ["boolean"]);
compiles("rb-set", ["double"]);
compiles("rb-map", ["object:reference"]);
