import { immutableListContract, listContract } from "../contracts/list.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES } from "../support/samples.js";

// The lists are where `npm test` runs every type.
for (const type of [...ALL_TYPES, "Visit", "Point", "Awkward", ...spread(["Person", "Label"], ["Person"])])
  listContract(load(`list ${type}`), type);
for (const type of spread(ALL_TYPES, ["boolean", "int", "string"]))
  immutableListContract(load(`immutable-list ${type}`), type);
