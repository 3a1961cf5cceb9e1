// An array indexed by the key reads ascending ids in sequence, so the processor fetches them ahead. Any hash that
// protects a table from patterns in its keys scatters them. This one reads a single cell, and never compares a key.
import { race } from "./race.mjs";

const SIZE = 1_000_000;
const homeOf = (id) => Math.imul(id, 0x9e3779b9 | 0) >>> 11;
const byId = new Float64Array(SIZE).fill(0.5);
const byHash = new Float64Array(2 ** 21).fill(0.5);

race("reading 10^6 ascending ids", SIZE, {
  "an array indexed by the id"() {
    let sum = 0;
    for (let id = 0; id < SIZE; id++) sum += byId[id];
    return sum;
  },
  "an array indexed by its hash"() {
    let sum = 0;
    for (let id = 0; id < SIZE; id++) sum += byHash[homeOf(id)];
    return sum;
  },
});
