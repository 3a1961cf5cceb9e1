import { listContract } from "../contracts/list.js";
import { load } from "../support/load.js";
import { ALL_TYPES } from "../support/samples.js";

for (const type of ALL_TYPES) listContract(load(`big-list ${type}`, { segmentBits: 2 }), type);
