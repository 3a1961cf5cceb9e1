import { sortContract } from "../contracts/sort.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES } from "../support/samples.js";

const FEW = ["boolean", "byte", "short", "int", "long", "float", "double", "string", "object"];

for (const type of spread(ALL_TYPES, FEW)) sortContract(load(`arrays ${type}`), type);
