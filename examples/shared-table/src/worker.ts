import { parentPort, workerData } from "node:worker_threads";
import { kilometresFrom } from "./distance.js";
import { Int2PositionOpenHashMap } from "./generated/index.js";

export interface Question {
  readonly table: SharedArrayBuffer;
  readonly zip: number;
  readonly radiusKm: number;
}

function countNearby({ table, zip, radiusKm }: Question): number | undefined {
  const positions = Int2PositionOpenHashMap.view(table);
  const centre = positions.get(zip);
  if (!centre) return undefined;
  let count = 0;
  positions.forEachFields((other, latitude, longitude) => {
    if (other !== zip && kilometresFrom(centre, latitude, longitude) <= radiusKm) count++;
  });
  return count;
}

parentPort?.postMessage(countNearby(workerData as Question));
