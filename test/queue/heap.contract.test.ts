import { priorityQueueContract } from "../contracts/priority-queue.js";
import { load } from "../support/load.js";
import { ALL_TYPES } from "../support/samples.js";

for (const type of [...ALL_TYPES, "Visit", "Point", "Awkward"])
  priorityQueueContract(load(`heap ${type}`), type);

// Every type is a priority once and a payload once.
ALL_TYPES.forEach((type, at) => {
  const valueType = ALL_TYPES[(at + 7) % ALL_TYPES.length];
  priorityQueueContract(load(`heap ${type}:${valueType}`), type, valueType);
});
