// Finding the same thousand keys again and again in a large table. Their slots are in the cache, so reading a block of
// them ahead only hashes each key twice.
import { race } from "./race.mjs";

const [SIZE, BATCH, BLOCK] = [2 ** 22, 2 ** 19, 64];
const table = new Int32Array(2 * SIZE);
const homeOf = (key) => Math.imul(key, 0x9e3779b9) >>> 9;

function slotOf(key) {
  let slot = homeOf(key);
  while (table[slot] !== key && table[slot] !== 0) slot = (slot + 1) & (2 * SIZE - 1);
  return slot;
}

const keys = Int32Array.from({ length: SIZE }, () => (Math.random() * 2 ** 32) | 1);
for (const key of keys) table[slotOf(key)] = key;
const sink = new Int32Array(1);

function oneByOne(batch) {
  let sum = 0;
  for (let i = 0; i < BATCH; i++) sum ^= slotOf(batch[i]);
  return sum;
}

function readingAhead(batch) {
  let [sum, read] = [0, 0];
  for (let from = 0; from < BATCH; from += BLOCK) {
    for (let i = from; i < from + BLOCK; i++) read ^= table[homeOf(batch[i])];
    for (let i = from; i < from + BLOCK; i++) sum ^= slotOf(batch[i]);
  }
  sink[0] = read;
  return sum;
}

const batch = Int32Array.from({ length: BATCH }, () => keys[Math.floor(Math.random() * 1000)]);
race("hit", BATCH, { "one by one": () => oneByOne(batch), "reading ahead": () => readingAhead(batch) });
