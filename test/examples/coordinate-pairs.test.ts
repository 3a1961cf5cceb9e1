import { expect, test } from "vitest";
import { csvOf, runMain, tally } from "./example.js";

test("the report agrees with a count of joined strings", () => {
  const rows = csvOf("coordinate-pairs", "zip-codes.csv");
  const ranking = tally(rows.map(([, latitude, longitude]) => `${+latitude}, ${+longitude}`));
  expect(runMain("coordinate-pairs")).toEqual([
    `${rows.length} ZIP codes lie at ${ranking.length} distinct positions`,
    ...ranking.slice(0, 3).map(([position, count]) => `${count} at ${position}`),
  ]);
});
