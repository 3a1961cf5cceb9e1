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
  const answer = (zip) => {
    const chordTo = (point) => Math.hypot(...point.map((value, axis) => value - points.get(zip)[axis]));
    const near = [...points.values()].filter((point) => chordTo(point) <= 2 * Math.sin(50 / 6371 / 2));
    return `${zip}: ${near.length - 1} within 50 km`;
  };
  runIn("shared-table", createRequire(import.meta.url).resolve("typescript/bin/tsc"), "--noCheck");
  expect(runIn("shared-table", "dist/main.js", "94102", "93514", "10001")).toEqual([
    expect.stringMatching(`^${points.size} ZIP codes in`),
    answer("94102"),
    answer("93514"),
    "10001: not in the table",
  ]);
});
