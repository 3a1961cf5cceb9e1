import { mapContract } from "../contracts/map.js";
import { setContract } from "../contracts/set.js";
import { load } from "../support/load.js";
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
  const options = kind.startsWith("custom") ? { strategy: strategyFor(types[0]) } : undefined;
  const keepsOrder = /linked|array/.test(kind);
  return { name, Class, options, keepsOrder, create: (more) => new Class({ ...options, ...more }) };
}

const testMap = (kind, key, value) => mapContract({ ...subject(kind, [key, value]), key, value });
const testSet = (kind, element) => setContract({ ...subject(kind, [element]), element });

ALL_TYPES.forEach((type, index) => {
  // Every type is a key once and a value once.
  testMap("map", type, ALL_TYPES[(index + 8) % ALL_TYPES.length]);
  testSet("set", type);
});

testMap("map", "Visit", "double");
testMap("map", "int", "Visit");
testMap("map", "Point", "Awkward");
for (const record of ["Visit", "Point", "Awkward"]) testSet("set", record);

for (const variant of ["linked", "custom", "array"]) {
  testMap(`${variant}-map`, "int", "double");
  testMap(`${variant}-map`, "long", "string");
  testMap(`${variant}-map`, "float", "boolean");
  testMap(`${variant}-map`, "object", "object");
  for (const type of ["boolean", "double", "string"]) testSet(`${variant}-set`, type);
}
