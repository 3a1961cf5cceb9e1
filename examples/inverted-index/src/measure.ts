// Builds and searches one of the indexes, in a process of its own, and prints a report as JSON.
import { setImmediate as nextTurn } from "node:timers/promises";
import { BuiltInIndex } from "./built-in-index.js";
import { bytesOf, distinctWordsOf, readDocuments } from "./corpus.js";
import { FuGenIndex } from "./fu-gen-index.js";
import type { Hit } from "./generated/index.js";
import type { Index } from "./ranking.js";

export interface Report {
  hits: Hit[];
  buildMs: number;
  searchMs: number;
  bytes: number;
}

const SEARCHES = 100;

async function memoryInUse(): Promise<number> {
  // Buffers are freed a little after the collection that finds them dead.
  for (let round = 0; round < 3; round++) {
    gc!();
    await nextTurn();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const [name, query = "", path] = process.argv.slice(2);
const text = bytesOf(readDocuments(path));
const words = distinctWordsOf(query);
const before = await memoryInUse();

let start = performance.now();
const index: Index = name === "fu-gen" ? new FuGenIndex(text) : new BuiltInIndex(text);
const buildMs = performance.now() - start;
const bytes = (await memoryInUse()) - before;

start = performance.now();
let hits: Hit[] = [];
for (let search = 0; search < SEARCHES; search++) hits = index.search(words, 5);
const searchMs = (performance.now() - start) / SEARCHES;

console.log(JSON.stringify({ hits, buildMs, searchMs, bytes }));
// Keeps the text alive, so that freeing it does not count for the index.
void text.length;
