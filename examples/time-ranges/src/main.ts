import { readFileSync } from "node:fs";
import { Timeline } from "./generated/index.js";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

const quakes = new Timeline();
const places: string[] = [];
const table = readFileSync(new URL("../data/earthquakes.tsv", import.meta.url), "utf8");
for (const line of table.trim().split(/\r?\n/).slice(1)) {
  const [time = "", magnitude, place = ""] = line.split("\t");
  quakes.set(Date.parse(time), Number(magnitude), places.push(place) - 1);
}

const iso = (time: number): string => new Date(time).toISOString();

function describe(time: number | undefined): string {
  if (time === undefined) return "none";
  const { magnitude, place } = quakes.get(time)!;
  return `${iso(time)}, M${magnitude}, ${places[place]}`;
}

/** The time of the strongest earthquake in `[from, to)`. */
function strongest(from: number, to: number): number | undefined {
  let found: number | undefined;
  let highest = -Infinity;
  quakes.subMap(from, to).forEachFields((time, magnitude) => {
    if (magnitude <= highest) return;
    highest = magnitude;
    found = time;
  });
  return found;
}

const given = process.argv[2];
const moment = given === undefined ? strongest(-Infinity, Infinity)! : Date.parse(given);
if (Number.isNaN(moment)) {
  console.error(`"${given}" is not a time. Try 2018-02-04T14:00Z.`);
  process.exit(2);
}

for (let day = quakes.firstKey() - (quakes.firstKey() % DAY); day <= quakes.lastKey(); day += DAY) {
  const count = quakes.subMap(day, day + DAY).size;
  console.log(
    `${iso(day).slice(0, 10)}: ${count} earthquakes; strongest ${describe(strongest(day, day + DAY))}`,
  );
}

console.log(`\nAround ${iso(moment)}`);
console.log(`Earlier: ${quakes.rank(moment)} of ${quakes.size}`);
console.log(`Within three hours: ${quakes.subMap(moment - 3 * HOUR, moment + 3 * HOUR).size}`);
console.log(`Previous: ${describe(quakes.lowerKey(moment))}`);
console.log(`Next: ${describe(quakes.higherKey(moment))}`);

const { capacity } = quakes;
quakes.headMap(quakes.lastKey() - DAY).clear();
console.log(
  `\nThe last 24 hours: ${quakes.size} earthquakes; capacity down from ${capacity} to ${quakes.capacity}`,
);
