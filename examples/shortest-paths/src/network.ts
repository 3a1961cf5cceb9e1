import { readFileSync } from "node:fs";

export interface Leg {
  readonly to: number;
  readonly kilometres: number;
}

/** Airports are numbered by their place in `codes`. */
export interface Network {
  readonly codes: readonly string[];
  readonly legsFrom: readonly (readonly Leg[])[];
}

interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

const EARTH_RADIUS_KM = 6371;

function readRows(file: string): string[][] {
  const text = readFileSync(new URL(`../data/${file}`, import.meta.url), "utf8");
  const [, ...lines] = text.trim().split(/\r?\n/);
  return lines.map((line) => line.split(","));
}

function radians(degrees: string | undefined): number {
  return (Number(degrees) * Math.PI) / 180;
}

function greatCircle(a: Position, b: Position): number {
  const north = Math.sin((b.latitude - a.latitude) / 2);
  const east = Math.sin((b.longitude - a.longitude) / 2);
  const haversine = north ** 2 + Math.cos(a.latitude) * Math.cos(b.latitude) * east ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(haversine));
}

export function readNetwork(): Network {
  const airports = readRows("airports.csv");
  const codes = airports.map(([code]) => code!);
  const positions = airports.map(([, north, east]) => ({
    latitude: radians(north),
    longitude: radians(east),
  }));
  const legsFrom = codes.map((): Leg[] => []);
  for (const [origin, destination] of readRows("routes.csv")) {
    const from = codes.indexOf(origin!);
    const to = codes.indexOf(destination!);
    legsFrom[from]!.push({ to, kilometres: greatCircle(positions[from]!, positions[to]!) });
  }
  return { codes, legsFrom };
}
