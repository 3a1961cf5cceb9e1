import { priorityQueueContract } from "../contracts/priority-queue.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { ALL_TYPES } from "../support/samples.js";

const elements = [...ALL_TYPES, "Visit", "Point", "Awkward", "Person"];
for (const type of spread(elements, ["int", "long", "double", "object", "Visit"]))
  priorityQueueContract(load(`heap ${type}`), type);

// Every type is a priority once and a payload once.
for (const type of spread(ALL_TYPES, ["boolean", "char", "float", "string"])) {
  const valueType = ALL_TYPES[(ALL_TYPES.indexOf(type) + 7) % ALL_TYPES.length];
  priorityQueueContract(load(`heap ${type}:${valueType}`), type, valueType);
}

for (const types of spread(["double:Person", "string:Point"], ["double:Person"]))
  priorityQueueContract(load(`heap ${types}`), ...(types.split(":") as [string, string]));
