import { indirectQueueContract } from "../contracts/indirect-queue.js";
import { load } from "../support/load.js";
import { ALL_TYPES } from "../support/samples.js";

// The three kinds share all that depends on the type, so one type of each sort is enough for two of them.
const SOME_TYPES = ["boolean", "int", "long", "float", "string", "object"];

for (const [kind, types] of Object.entries({
  "indirect-heap": ALL_TYPES,
  "semi-indirect-heap": SOME_TYPES,
  "array-indirect-queue": SOME_TYPES,
})) {
  for (const type of types) indirectQueueContract(load(`${kind} ${type}`), kind, type);
}
