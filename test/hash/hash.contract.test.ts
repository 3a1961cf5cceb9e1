import { mapContract } from "../contracts/map.js";
import { setContract } from "../contracts/set.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { RECORDS } from "../support/records.js";
import { ALL_TYPES, SAMPLES } from "../support/samples.js";

/** Its few hashes collide, and one of them is 0. */
function strategyFor(type: string) {
  const { id } = SAMPLES[type];
  const hash = (value) => [...String(id(value))].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 50;
  return { hash, equals: (a, b) => [id(a)].includes(id(b)) };
}

function subject(kind: string, types: string[]) {
  const name = `${kind} ${types.join(":")}`;
  const Class = load(name);
  const options = kind.includes("custom") ? { strategy: strategyFor(types[0]) } : undefined;
  const keepsOrder = /linked|array/.test(kind);
  return { name, Class, options, keepsOrder, create: (more) => new Class({ ...options, ...more }) };
}

const testMap = (kind, key, value) => mapContract({ ...subject(kind, [key, value]), key, value });
const testSet = (kind, element) => setContract({ ...subject(kind, [element]), element });

for (const type of spread(ALL_TYPES, ["int", "long", "double", "string", "object", "reference"])) {
  // Every type is a key once and a value once.
  testMap("map", type, ALL_TYPES[(ALL_TYPES.indexOf(type) + 8) % ALL_TYPES.length]);
}
for (const type of spread([...ALL_TYPES, ...Object.keys(RECORDS)], ["boolean", "int", "float", "Visit"]))
  testSet("set", type);

const RECORD_PAIRS = ["Visit:double", "int:Visit", "Point:Awkward", "Person:Label", "int:Person"];
for (const pair of spread(RECORD_PAIRS, ["Point:Awkward", "Person:Label"]))
  testMap("map", ...pair.split(":"));
for (const pair of spread(["Point:Person", "Person:Awkward"], ["Point:Person"]))
  testMap("linked-map", ...pair.split(":"));
for (const type of spread(["Visit", "Label"], ["Label"])) testSet("linked-set", type);
for (const pair of spread(["string:int", "int:double", "Person:Visit"], ["string:int"]))
  testMap("linked-custom-map", ...pair.split(":"));
for (const type of spread(["long", "object", "Visit"], ["Visit"])) testSet("linked-custom-set", type);

const PAIRS = ["int:double", "long:string", "float:boolean", "object:object"];
const FEW = {
  linked: { pairs: ["int:double", "object:object"], elements: ["string"] },
  custom: { pairs: ["long:string"], elements: ["double"] },
  array: { pairs: ["float:boolean"], elements: ["string"] },
};
for (const [variant, { pairs, elements }] of Object.entries(FEW)) {
  for (const pair of spread(PAIRS, pairs)) testMap(`${variant}-map`, ...pair.split(":"));
  for (const type of spread(["boolean", "double", "string"], elements)) testSet(`${variant}-set`, type);
}
