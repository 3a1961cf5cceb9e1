import { workerData } from "node:worker_threads";
import { kilometresFrom } from "./distance.js";
import { Int2IntSharedHashMap, Int2PositionOpenHashMap } from "./generated/index.js";

export interface Part {
  readonly table: SharedArrayBuffer;
  readonly counts: SharedArrayBuffer;
  readonly part: number;
  readonly parts: number;
  readonly radiusKm: number;
}

const { table, counts, part, parts, radiusKm } = workerData as Part;
const positions = Int2PositionOpenHashMap.view(table);
const neighbours = Int2IntSharedHashMap.attach(counts);

// Each pair is measured once, by the worker that has its lower ZIP code.
for (const [zip, centre] of positions) {
  if (zip % parts !== part) continue;
  positions.forEachFields((other, latitude, longitude) => {
    if (other <= zip || kilometresFrom(centre, latitude, longitude) > radiusKm) return;
    neighbours.addTo(zip, 1);
    neighbours.addTo(other, 1);
  });
}
