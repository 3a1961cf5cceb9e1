// V8 keeps a string's hash in the string, where no program can read it. So a table must hash a reused string on each
// call, or ask a Map for its slot. The first contender only hashes and reads one cell: it never compares a key.
import { race } from "./race.mjs";

const SIZE = 10_000;
const pick = (count) => Math.floor(Math.random() * count);
const newWord = () => String.fromCharCode(...Array.from({ length: 5 + pick(8) }, () => 97 + pick(26)));
const words = Array.from({ length: SIZE }, newWord);
const queries = Array.from({ length: 10 * SIZE }, () => words[pick(SIZE)]);
const map = new Map(words.map((word) => [word, 0.5]));
const slots = new Map(words.map((word, slot) => [word, slot]));
const values = new Float64Array(16_384).fill(0.5);

function hashOf(text) {
  let hash = 0;
  for (let left = 0, right = text.length - 1; left <= right; left++, right--) {
    hash = Math.imul(hash ^ text.charCodeAt(left) ^ (text.charCodeAt(right) << 16), 0x2c1b3c6d);
  }
  return hash >>> 18;
}

race("look-ups among 10^4 reused words", queries.length, {
  Map() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += map.get(queries[i]);
    return sum;
  },
  "hash the word, read a cell"() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += values[hashOf(queries[i])];
    return sum;
  },
  "ask a Map for the slot"() {
    let sum = 0;
    for (let i = 0; i < queries.length; i++) sum += values[slots.get(queries[i])];
    return sum;
  },
});
