import { DISTINCT_TYPES } from "../contracts/list-types.js";
import { RECORDS } from "../support/records.js";
import { ALL_TYPES } from "../support/samples.js";
import { compiles } from "./compiles.js";

for (const kind of ["list", "deque", "heap"]) compiles(kind, [...DISTINCT_TYPES, ...Object.keys(RECORDS)]);
for (const kind of ["immutable-list", "indirect-heap", "semi-indirect-heap", "array-indirect-queue"])
  compiles(kind, DISTINCT_TYPES);

const pairs = DISTINCT_TYPES.map((type, at) => `${type}:${DISTINCT_TYPES[(at + 5) % DISTINCT_TYPES.length]}`);
compiles("heap", [...pairs, "object:object", ...Object.keys(RECORDS).map((record) => `double:${record}`)]);

compiles("big-array", ALL_TYPES);
compiles("big-list", ["boolean", "byte", "long", "float", "safeint", "string", "object", "reference"]);

compiles("arrays", ["string", "object"]);
compiles("parallel-sort", ["boolean", "short", "uint", "long", "float", "double"]);

const stored = ["boolean", "int", "ulong", "float", "safeint"];
compiles("bin-io", stored, ["dom"]);
compiles("mapped-list", [...stored, "byte", "safeint"], ["dom"]);
compiles("text-io", [...stored, "string"], ["dom"]);
