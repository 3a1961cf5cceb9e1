// Summing and filling a typed array that is the only segment of an object, with no check at all. Node 26 looks the
// segment up once for the whole loop, but Node 20 does so for each element.
import { race } from "./race.mjs";

const SIZE = 1e6;

class Wrapper {
  segments = Array.from({ length: 1 }, () => new Int32Array(SIZE).fill(1));

  get(index) {
    return this.segments[0][index];
  }

  set(index, value) {
    this.segments[0][index] = value;
  }
}

const array = new Int32Array(SIZE).fill(1);
const wrapper = new Wrapper();

function sumByIndex(values, size) {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += values[i];
  return sum;
}

function sumByGet(values, size) {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += values.get(i);
  return sum;
}

function numberByIndex(values, size) {
  for (let i = 0; i < size; i++) values[i] = i;
}

function numberBySet(values, size) {
  for (let i = 0; i < size; i++) values.set(i, i);
}

race("sum", SIZE, { "typed array": () => sumByIndex(array, SIZE), get: () => sumByGet(wrapper, SIZE) });
race("set", SIZE, { "typed array": () => numberByIndex(array, SIZE), set: () => numberBySet(wrapper, SIZE) });
