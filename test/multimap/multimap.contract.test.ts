import { multimapContract } from "../contracts/multimap.js";
import { spread } from "../support/matrix.js";
import { RECORDS } from "../support/records.js";
import { ALL_TYPES } from "../support/samples.js";
import { load } from "../support/load.js";

const TYPES = [...ALL_TYPES, ...Object.keys(RECORDS)];
const FEW = ["int:int", "string:float", "Visit:Point", "object:object", "reference:long"];
// Every type is a key once and a value once.
const ROTATED = TYPES.map((type, index) => `${type}:${TYPES[(index + 8) % TYPES.length]}`);

for (const pair of spread([...new Set([...FEW, ...ROTATED])], FEW)) {
  const [key, value] = pair.split(":");
  multimapContract({ name: `multimap ${pair}`, Class: load(`multimap ${pair}`), key, value });
}
