// Only a Map can hash an object by identity, or reuse the hash of a long string. A table with such keys is therefore
// a Map of slots, with arrays of keys and values. A new key needs a `get` before its `set`, and the table's own `get`
// must box the double that a Map holds boxed.
import { race } from "./race.mjs";

const SIZE = 10_000;
const keys = Array.from({ length: SIZE }, (_, id) => ({ id }));
const numbers = Float64Array.from(keys, () => Math.random());
const queries = Array.from({ length: 10 * SIZE }, () => keys[Math.floor(Math.random() * SIZE)]);

function buildMap() {
  const map = new Map();
  for (let i = 0; i < SIZE; i++) map.set(keys[i], numbers[i]);
  return map;
}

function buildSlots() {
  const table = { slots: new Map(), keys: [], values: [] };
  for (let i = 0; i < SIZE; i++) {
    let slot = table.slots.get(keys[i]);
    if (slot === undefined) table.slots.set(keys[i], (slot = table.keys.push(keys[i]) - 1));
    table.values[slot] = numbers[i];
  }
  return table;
}

race("building a map of 10^4 objects", SIZE, {
  Map: () => buildMap().size,
  "a Map of slots": () => buildSlots().slots.size,
});

const [map, { slots, values }] = [buildMap(), buildSlots()];
const get = (key) => {
  const slot = slots.get(key);
  return slot === undefined ? undefined : values[slot];
};

race("get, among 10^4 objects", queries.length, {
  Map() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += map.get(queries[i]) ?? 0;
    return sum;
  },
  "a Map of slots"() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += get(queries[i]) ?? 0;
    return sum;
  },
});
