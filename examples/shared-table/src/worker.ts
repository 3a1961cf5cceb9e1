import { parentPort, workerData } from "node:worker_threads";
import { Int2PositionOpenHashMap, type Position } from "./generated/index.js";

export interface Question {
  readonly table: SharedArrayBuffer;
  readonly zip: number;
  readonly radiusKm: number;
}

const EARTH_RADIUS_KM = 6371;
const DEGREE = Math.PI / 180;

/** By the haversine formula. */
function kilometresFrom(centre: Position, latitude: number, longitude: number): number {
  const north = Math.sin(((latitude - centre.latitude) * DEGREE) / 2);
  const east = Math.sin(((longitude - centre.longitude) * DEGREE) / 2);
  const squeeze = Math.cos(latitude * DEGREE) * Math.cos(centre.latitude * DEGREE);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(north * north + squeeze * east * east));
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
