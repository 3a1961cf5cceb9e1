import { ALL_TYPES } from "../support/samples.js";
import { compiles } from "./compiles.js";

for (const key of ALL_TYPES) {
  const pairs = ALL_TYPES.map((value) => `${key}:${value}`);
  compiles("map", pairs);
}
compiles("map", ["Awkward:Point", "Point:Point", "object:Awkward", "Person:Label", "int:Person"]);
