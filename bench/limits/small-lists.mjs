// Building many lists of 20 numbers. A typed array of over 64 bytes has its memory outside V8's heap, so creating
// just one, of the right size from the start, takes longer than all that a growing Array does.
import { race } from "./race.mjs";

const LISTS = 20_000;
const SIZE = 20;

function plain() {
  const list = [];
  for (let i = 0; i < SIZE; i++) list.push(i);
  return list;
}

function typed() {
  const list = new Int32Array(SIZE);
  for (let i = 0; i < SIZE; i++) list[i] = i;
  return list;
}

race("push, lists of 20", LISTS * SIZE, {
  Array: () => Array.from({ length: LISTS }, plain).length,
  "one typed array": () => Array.from({ length: LISTS }, typed).length,
});
