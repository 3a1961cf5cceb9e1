import { readFileSync } from "node:fs";
import { Int2IntOpenHashMap, WordCounts } from "./generated/index.js";

const path = process.argv[2] ?? new URL("../data/moby-dick.txt", import.meta.url);
const words =
  readFileSync(path, "utf8")
    .toLowerCase()
    .match(/\p{L}+(?:['’]\p{L}+)*/gu) ?? [];

const counts = new WordCounts();
for (const word of words) counts.addTo(word, 1);

const wordsByCount = new Int2IntOpenHashMap();
for (const count of counts.values()) wordsByCount.addTo(count, 1);

console.log(`${words.length} words, ${counts.size} distinct`);
const ranking = [...counts].sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1));
for (const [word, count] of ranking.slice(0, 10)) console.log(`${String(count).padStart(6)}  ${word}`);
for (const [index, often] of ["once", "twice", "three times"].entries()) {
  console.log(`${wordsByCount.getOrDefault(index + 1)} occur ${often}`);
}
