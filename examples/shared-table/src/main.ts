import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { Part } from "./count.js";
import { Int2IntSharedHashMap, Int2PositionOpenHashMap } from "./generated/index.js";
import type { Question } from "./worker.js";

const RADIUS_KM = 50;
const PARTS = 2;

const csv = readFileSync(new URL("../data/zip-codes.csv", import.meta.url), "utf8");
const positions = new Int2PositionOpenHashMap();
for (const row of csv.trim().split(/\r?\n/).slice(1)) {
  const [zip, latitude, longitude] = row.split(",");
  positions.set(Number(zip), Number(latitude), Number(longitude));
}
const table = positions.share();

async function answer(zip: string): Promise<string> {
  const workerData: Question = { table, zip: Number(zip), radiusKm: RADIUS_KM };
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData });
  const [count] = (await once(worker, "message")) as [number | undefined];
  return count === undefined ? `${zip}: not in the table` : `${zip}: ${count} within ${RADIUS_KM} km`;
}

const zips = process.argv.length > 2 ? process.argv.slice(2) : ["94102", "95814", "93514"];
console.log(`${positions.size} ZIP codes in ${table.byteLength} shared bytes`);
for (const line of await Promise.all(zips.map(answer))) console.log(line);

const neighbours = new Int2IntSharedHashMap({ expected: positions.size });
const counting = Array.from({ length: PARTS }, (_, part) => {
  const workerData: Part = { table, counts: neighbours.buffer, part, parts: PARTS, radiusKm: RADIUS_KM };
  return once(new Worker(new URL("./count.js", import.meta.url), { workerData }), "exit");
});
await Promise.all(counting);

const ranking = [...neighbours].sort(([zipA, countA], [zipB, countB]) => countB - countA || zipA - zipB);
const pairs = ranking.reduce((sum, [, count]) => sum + count, 0) / 2;
console.log(`${pairs} pairs within ${RADIUS_KM} km, counted by ${PARTS} workers`);
for (const [zip, count] of ranking.slice(0, 1)) console.log(`${zip} has the most neighbours: ${count}`);
