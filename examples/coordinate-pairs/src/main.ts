import { readFileSync } from "node:fs";
import { Position2IntOpenHashMap, PositionOpenHashSet } from "./generated/index.js";

const csv = readFileSync(new URL("../data/zip-codes.csv", import.meta.url), "utf8");
const rows = csv.trim().split(/\r?\n/).slice(1);

const seen = new PositionOpenHashSet();
const repeats = new Position2IntOpenHashMap();
for (const row of rows) {
  const cells = row.split(",");
  const latitude = Number(cells[1]);
  const longitude = Number(cells[2]);
  if (!seen.insert(latitude, longitude)) repeats.addTo(latitude, longitude, 1);
}

console.log(`${rows.length} ZIP codes lie at ${seen.size} distinct positions`);
const ranking = [...repeats].sort(([, a], [, b]) => b - a);
for (const [{ latitude, longitude }, count] of ranking.slice(0, 3)) {
  console.log(`${count + 1} at ${latitude}, ${longitude}`);
}
