// What a second thread can add to a radix sort's passes: first with nothing to exchange, then with the copies that
// threads need of an array that is not shared (in and out, once to divide it and once to sort the parts).
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { race } from "./race.mjs";

const [HALF, PIECE] = [2 ** 21, 2 ** 16];
const array = new Int32Array(2 * HALF).map((_, index) => Math.imul(index, index ^ 0x9e3779b9) >> 3);
const [source, target, heads] = [new Int32Array(PIECE), new Int32Array(PIECE), new Int32Array(256)];
const [shared, signal] = isMainThread
  ? [8 * HALF, 4].map((bytes) => new Int32Array(new SharedArrayBuffer(bytes)))
  : workerData;

function scatter(shift) {
  for (let digit = 0; digit < 256; digit++) heads[digit] = 255 * digit;
  for (let i = 0; i < PIECE; i++) target[heads[(source[i] >> shift) & 0xff]++ & 0xffff] = source[i];
}

function work(from, to, copies) {
  for (let copy = 0; copy < copies; copy += 2) {
    shared.set(array.subarray(from, to), from);
    array.set(shared.subarray(from, to), from);
  }
  for (; from < to; from += PIECE) {
    source.set(array.subarray(from, from + PIECE));
    for (let pass = 0; pass < 5; pass++) scatter(4 * pass);
  }
}

function onTwo(copies) {
  Atomics.store(signal, 0, 1 + copies);
  Atomics.notify(signal, 0);
  work(0, HALF, copies);
  while (Atomics.load(signal, 0) !== 0) Atomics.wait(signal, 0, 1 + copies);
}

while (!isMainThread) {
  while (Atomics.load(signal, 0) === 0) Atomics.wait(signal, 0, 0);
  work(HALF, 2 * HALF, signal[0] - 1);
  Atomics.store(signal, 0, 0);
  Atomics.notify(signal, 0);
}
new Worker(new URL(import.meta.url), { workerData: [shared, signal] }).unref();
race("Five passes over 2^22 ints", 2 * HALF, {
  "one thread": () => work(0, 2 * HALF, 0),
  "two threads": () => onTwo(0),
  "two threads, with the copies": () => onTwo(4),
});
