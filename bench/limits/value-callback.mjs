// Summing the values of one key. An array of its own can be looped over, with the sum in a register. A range of a shared
// array is handed to a callback, whose sum lives in memory, and each step waits for the store of the step before.
import { race } from "./race.mjs";

const SIZE = 10_000;
const values = Int32Array.from({ length: SIZE }, (_, index) => index);
const array = Array.from(values);

function forEachValue(callback) {
  for (let cell = 0; cell < SIZE; cell++) callback(values[cell]);
}

race("read a key", SIZE, {
  "a loop"() {
    let sum = 0;
    for (let i = 0; i < array.length; i++) sum = (sum + array[i]) | 0;
    return sum;
  },
  "a callback"() {
    let sum = 0;
    forEachValue((value) => (sum = (sum + value) | 0));
    return sum;
  },
});
