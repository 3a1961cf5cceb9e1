import { ALL_TYPES } from "../support/samples.js";
import { compiles } from "./compiles.js";

// Each key with every third value, in turn, so that every type meets each sort of partner.
for (const [row, key] of ALL_TYPES.entries()) {
  const values = ALL_TYPES.filter((_, column) => (row + column) % 3 === 0);
  const pairs = values.map((value) => `${key}:${value}`);
  compiles("map", pairs);
}
compiles("map", ["Awkward:Point", "Point:Point", "object:Awkward", "Person:Label", "int:Person"]);
