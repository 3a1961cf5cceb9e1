import { readNetwork } from "./network.js";
import { shortestPaths, stopsTo } from "./search.js";

const network = readNetwork();
const { codes } = network;

function airportOf(code: string): number {
  const airport = codes.indexOf(code.toUpperCase());
  if (airport >= 0) return airport;
  console.error(`No airport has the code ${code}; data/airports.csv lists them.`);
  process.exit(2);
}

const [start = "EYW", ...ends] = process.argv.slice(2);
const paths = shortestPaths(network, airportOf(start));
for (const destination of (ends.length > 0 ? ends : ["BRW", "ADK", "LIH"]).map(airportOf)) {
  const distance = paths.distances[destination]!;
  const stops = stopsTo(paths, destination).map((stop) => codes[stop]);
  if (distance === Infinity) console.log(`${codes[destination]}: no route`);
  else console.log(`${codes[destination]}: ${Math.round(distance)} km, ${stops.join(" > ")}`);
}
