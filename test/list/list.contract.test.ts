import { immutableListContract, listContract } from "../contracts/list.js";
import { load } from "../support/load.js";
import { ALL_TYPES } from "../support/samples.js";

for (const type of [...ALL_TYPES, "Visit", "Point", "Awkward"]) listContract(load(`list ${type}`), type);
for (const type of ALL_TYPES) immutableListContract(load(`immutable-list ${type}`), type);
