// A `get` that may answer `undefined` must box a double, whereas a Map holds its doubles boxed already. With a number
// as the fallback nothing is boxed. This map of four entries scans an array, and checks nothing.
import { race } from "./race.mjs";

const keys = [11, 22, 33, 44];
const values = [0.5, 1.5, 2.5, 3.5];
const map = new Map(keys.map((key, slot) => [key, values[slot]]));
const queries = new Int32Array(100_000).map(() => keys[Math.floor(Math.random() * keys.length)]);
// One miss, so that V8 compiles both answers.
queries[0] = 55;

const slotOf = (key) => {
  for (let slot = 0; slot < keys.length; slot++) if (keys[slot] === key) return slot;
  return -1;
};
const get = (key, slot = slotOf(key)) => (slot < 0 ? undefined : values[slot]);
const getOrZero = (key, slot = slotOf(key)) => (slot < 0 ? 0 : values[slot]);

race("look-ups among four ints with double values", queries.length, {
  Map() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += map.get(queries[i]) ?? 0;
    return sum;
  },
  "undefined on a miss"() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += get(queries[i]) ?? 0;
    return sum;
  },
  "0 on a miss"() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += getOrZero(queries[i]);
    return sum;
  },
});
