// Reading or writing an array that lies in segments, with no check at all, beside one typed array. V8 looks up a
// single array's memory and length once for a whole loop, but a segment's for every element.
import { race } from "./race.mjs";

const SIZE = 2 ** 20;

const whole = new Int32Array(SIZE);
const parts = Array.from({ length: SIZE >> 17 }, () => new Int32Array(2 ** 17));

function numberWhole(array, size) {
  for (let i = 0; i < size; i++) array[i] = i;
}

function numberParts(segments, size) {
  for (let i = 0; i < size; i++) segments[i >>> 17][i & 0x1ffff] = i;
}

function sumWhole(array, size) {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += array[i];
  return sum;
}

function sumParts(segments, size) {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += segments[i >>> 17][i & 0x1ffff];
  return sum;
}

race("set in order", SIZE, {
  "typed array": () => numberWhole(whole, SIZE),
  segments: () => numberParts(parts, SIZE),
});
race("get in order", SIZE, {
  "typed array": () => sumWhole(whole, SIZE),
  segments: () => sumParts(parts, SIZE),
});
