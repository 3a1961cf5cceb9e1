import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { csvOf, runIn } from "./example.js";

test("the workers' answers agree with chords through the globe", () => {
  const points = new Map(
    csvOf("shared-table", "zip-codes.csv").map(([zip, ...degrees]) => {
      const [north, east] = degrees.map((angle) => (Number(angle) * Math.PI) / 180);
      return [zip, [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)]];
    }),
  );
  const all = [...points.values()];
  const limit = (2 * Math.sin(50 / 6371 / 2)) ** 2;
  const neighboursOf = ([x, y, z]) =>
    all.filter((point) => (point[0] - x) ** 2 + (point[1] - y) ** 2 + (point[2] - z) ** 2 <= limit).length -
    1;
  const counts = new Map([...points].map(([zip, point]) => [zip, neighboursOf(point)]));
  const answer = (zip) => `${zip}: ${counts.get(zip)} within 50 km`;
  const ranking = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  const pairs = ranking.reduce((sum, [, count]) => sum + count, 0) / 2;
  runIn("shared-table", createRequire(import.meta.url).resolve("typescript/bin/tsc"), "--noCheck");
  expect(runIn("shared-table", "dist/main.js", "94102", "93514", "10001")).toEqual([
    expect.stringMatching(`^${points.size} ZIP codes in`),
    answer("94102"),
    answer("93514"),
    "10001: not in the table",
    `${pairs} pairs within 50 km, counted by 2 workers`,
    `${ranking[0][0]} has the most neighbours: ${ranking[0][1]}`,
  ]);
});
