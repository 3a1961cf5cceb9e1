import type { Position } from "./generated/index.js";

const EARTH_RADIUS_KM = 6371;
const DEGREE = Math.PI / 180;

/** By the haversine formula. */
export function kilometresFrom(centre: Position, latitude: number, longitude: number): number {
  const north = Math.sin(((latitude - centre.latitude) * DEGREE) / 2);
  const east = Math.sin(((longitude - centre.longitude) * DEGREE) / 2);
  const squeeze = Math.cos(latitude * DEGREE) * Math.cos(centre.latitude * DEGREE);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(north * north + squeeze * east * east));
}
