import { sortContract } from "../contracts/sort.js";
import { load } from "../support/load.js";
import { ALL_TYPES } from "../support/samples.js";

for (const type of ALL_TYPES) sortContract(load(`arrays ${type}`), type);
