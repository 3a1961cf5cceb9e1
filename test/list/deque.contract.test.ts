import { dequeContract } from "../contracts/deque.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES } from "../support/samples.js";

for (const type of spread(
  [...ALL_TYPES, "Visit", "Point", "Awkward", "Person", "Label"],
  ["boolean", "int", "string", "reference", "Person"],
))
  dequeContract(load(`deque ${type}`), type);
