// Reading words of eight letters. An array gives the string that it has. A store of bytes must make a new one, and
// here does so in the shortest way: one call, with no length to look up and nothing to decode.
import { race } from "./race.mjs";

const SIZE = 10_000;
const bytes = Uint8Array.from({ length: 8 * SIZE }, () => 97 + Math.random() * 26);

const wordAt = (at) =>
  String.fromCharCode(
    bytes[at],
    bytes[at + 1],
    bytes[at + 2],
    bytes[at + 3],
    bytes[at + 4],
    bytes[at + 5],
    bytes[at + 6],
    bytes[at + 7],
  );
const words = Array.from({ length: SIZE }, (_, index) => wordAt(8 * index));

race("get", SIZE, {
  Array() {
    let length = 0;
    for (let i = 0; i < SIZE; i++) length += words[i].length;
    return length;
  },
  bytes() {
    let length = 0;
    for (let i = 0; i < SIZE; i++) length += wordAt(8 * i).length;
    return length;
  },
});
