import { DISTINCT_TYPES } from "../contracts/list-types.js";
import { listContract } from "../contracts/list.js";
import { load } from "../support/load.js";

for (const type of DISTINCT_TYPES) listContract(load(`big-list ${type}`, { segmentBits: 2 }), type);
