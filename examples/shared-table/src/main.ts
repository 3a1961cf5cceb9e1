import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Int2PositionOpenHashMap } from "./generated/index.js";
import type { Question } from "./worker.js";

const RADIUS_KM = 50;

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
