// Keys that programs have. Each function gives `count` distinct ones, the same in every process.
import { readFileSync } from "node:fs";
import wordListPath from "word-list";
import { randomInt, randomInts, shuffled } from "../../harness/index.js";

/** One piece of memory for each, as a parser leaves them. Joined strings would be trees. */
function flat(strings: string[]): string[] {
  return strings.map((string) => Buffer.from(string, "latin1").toString("latin1"));
}

/** All 270,000 English words, in random order. */
export function allWords(): string[] {
  const words = readFileSync(wordListPath, "utf8").split("\n");
  return Array.from(shuffled(Int32Array.from(words.keys())), (index) => words[index]!);
}

export function words(count: number): string[] {
  return flat(allWords().slice(0, count));
}

export function uuids(count: number): string[] {
  const next = randomInt();
  const hex = (): string => (next() >>> 0).toString(16).padStart(8, "0");
  const uuid = (): string =>
    `${hex()}${hex()}${hex()}${hex()}`.replace(/(.{8})(.{4}).(.{3})(.{4})/, "$1-$2-4$3-$4-");
  return flat(Array.from({ length: count }, uuid));
}

/** About 70 characters, with a long common prefix. */
export function urls(count: number): string[] {
  const list = allWords();
  const url = (_: unknown, id: number): string =>
    `https://www.example.com/catalog/${list[id % 97]}/${list[id % list.length]}?item=${id}&ref=search`;
  return flat(Array.from({ length: count }, url));
}

/** Milliseconds since 1970, in order, up to two seconds apart. */
export function timestamps(count: number): Float64Array {
  let now = Date.UTC(2026, 0);
  return Float64Array.from(randomInts(count), (random) => (now += 1 + ((random >>> 0) % 2000)));
}

/** Ids of 53 bits. Their low halves differ. */
export function randomSafeints(count: number): Float64Array {
  const next = randomInt(2);
  return Float64Array.from(randomInts(count), (low) => (next() >>> 11) * 2 ** 32 + (low >>> 0));
}

export function objects(count: number): object[] {
  return Array.from({ length: count }, (_, id) => ({ id }));
}
