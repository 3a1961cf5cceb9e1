// Building many lists of 20 numbers. A typed array of over 64 bytes has its memory outside V8's heap, so creating
// just one, of the right size from the start, takes longer than all that a growing Array does.
import { execFileSync } from "node:child_process";
import { race } from "./race.mjs";

const LISTS = 50_000;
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

// Each has a process of its own: in one heap, each would pay for collecting the other's lists.
const CREATORS = { Array: plain, "one typed array": typed };
const name = process.argv[2];
if (name) {
  race("push, lists of 20", LISTS * SIZE, {
    [name]: () => Array.from({ length: LISTS }, CREATORS[name]).length,
  });
} else {
  for (const each of Object.keys(CREATORS))
    execFileSync(process.execPath, [process.argv[1], each], { stdio: "inherit" });
}
