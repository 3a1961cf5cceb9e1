// Finding ints in one hash table, and in 16 tables of which a second hash chooses one. The choice comes before the
// load that waits for memory, and V8 must look up the chosen table's memory and length each time.
import { race } from "./race.mjs";

const SIZE = 1e6;
const keys = Int32Array.from({ length: SIZE }, () => (Math.random() * 2 ** 32) | 1);

const mix = (word) => {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
};

const slotOf = (table, key) => {
  const mask = table.length - 1;
  let slot = mix(key) & mask;
  while (table[slot] !== key && table[slot] !== 0) slot = (slot + 1) & mask;
  return slot;
};

const whole = new Int32Array(2 ** 21);
const parts = Array.from({ length: 16 }, () => new Int32Array(2 ** 17));
for (const key of keys) {
  for (const table of [whole, parts[mix(~key) & 15]]) table[slotOf(table, key)] = key;
}

function countInWhole(table) {
  let found = 0;
  for (let i = 0; i < SIZE; i++) if (table[slotOf(table, keys[i])] !== 0) found++;
  return found;
}

function countInParts(tables) {
  let found = 0;
  for (let i = 0; i < SIZE; i++) {
    const table = tables[mix(~keys[i]) & 15];
    if (table[slotOf(table, keys[i])] !== 0) found++;
  }
  return found;
}

race("hit", SIZE, { "one table": () => countInWhole(whole), "16 tables": () => countInParts(parts) });
