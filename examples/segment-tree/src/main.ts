import { readFileSync } from "node:fs";
import { DoubleSegmentTree, IntSegmentTree, LongSegmentTree } from "./generated/index.js";

/** Drops of 0.05 mL in a tenth of a millimetre of rain on the city's 217 km². */
const DROPS_PER_TENTH = 434_000_000_000n;

const csv = readFileSync(new URL("../data/seattle-weather.csv", import.meta.url), "utf8");
const days = csv
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => {
    const [date = "", rain, high] = line.split(",");
    return { date, tenths: Math.round(10 * Number(rain)), high: Number(high) };
  });

const rain = new IntSegmentTree(days.map((day) => day.tenths));
// Their total is past 2^53, where a double stops counting exactly.
const drops = new LongSegmentTree(days.map((day) => BigInt(day.tenths) * DROPS_PER_TENTH));
const highs = new DoubleSegmentTree(days.map((day) => day.high));

function report(label: string, from: number, to: number): void {
  const { sum, max: wettest } = rain.query(from, to);
  const { min, max } = highs.query(from, to);
  console.log(
    `${label}: ${sum / 10} mm of rain (${drops.query(from, to).sum} drops), ` +
      `at most ${wettest / 10} mm a day; highs from ${min} to ${max} °C`,
  );
}

for (const year of ["2012", "2013", "2014", "2015"]) {
  const from = days.findIndex(({ date }) => date.startsWith(year));
  report(year, from, days.findLastIndex(({ date }) => date.startsWith(year)) + 1);
}
report("All", 0, days.length);

const wettest = rain.query().max;
const wettestDay = days.findIndex(({ tenths }) => tenths === wettest);
rain.set(wettestDay, 0);
drops.set(wettestDay, 0n);
report(`Had ${days[wettestDay]!.date} been dry`, 0, days.length);
