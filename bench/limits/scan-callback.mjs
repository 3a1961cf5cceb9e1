// A scan that adds each value to a total in memory waits for the last store before it can load again. That, and not
// the walk, sets its time: a bare loop over one array is little faster than sorted-btree while the tree is in cache.
import sortedBTree from "sorted-btree";
import { race } from "./race.mjs";

const SIZE = 10_000;
const values = Float64Array.from({ length: SIZE }, (_, key) => key + 0.5);
const tree = new sortedBTree.default(undefined, (a, b) => a - b, 64);
values.forEach((value, key) => tree.set(key, value));

const total = new Float64Array(1);
const addEntry = (_key, value) => void (total[0] += value);
const addValue = (value) => void (total[0] += value);

race("Summing 10,000 values through a callback", SIZE, {
  "sorted-btree"() {
    total[0] = 0;
    tree.forRange(0, SIZE, false, addEntry);
    return total[0];
  },
  "one Float64Array"() {
    total[0] = 0;
    for (let key = 0; key < SIZE; key++) addValue(values[key]);
    return total[0];
  },
});
