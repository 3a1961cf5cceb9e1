import { DISTINCT_TYPES } from "../contracts/list-types.js";
import { listContract } from "../contracts/list.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";

for (const type of spread(DISTINCT_TYPES, ["boolean", "int", "object"]))
  listContract(load(`big-list ${type}`, { segmentBits: 2 }), type);
