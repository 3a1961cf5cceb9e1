import { indirectQueueContract } from "../contracts/indirect-queue.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES } from "../support/samples.js";

// The three kinds share all that depends on the type, so one type of each sort is enough for two of them.
const SOME_TYPES = ["boolean", "int", "long", "float", "string", "object"];

for (const [kind, types] of Object.entries({
  "indirect-heap": spread(ALL_TYPES, ["int", "double", "string"]),
  "semi-indirect-heap": spread(SOME_TYPES, ["int", "object"]),
  "array-indirect-queue": spread(SOME_TYPES, ["boolean", "long"]),
})) {
  for (const type of types) indirectQueueContract(load(`${kind} ${type}`), kind, type);
}
