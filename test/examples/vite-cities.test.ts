// The page itself is tested in Chromium, by test/compat/examples.compat.ts.
import { expect, test } from "vitest";
import { parseCities } from "../../examples/vite-cities/src/cities.js";
import { FINEST_DEGREES, Grid } from "../../examples/vite-cities/src/grid.js";
import { View } from "../../examples/vite-cities/src/view.js";

const CITIES = parseCities(
  "Big\t10.2\t50.2\t900\nFar\t180\t-90\t800\nNear\t10.7\t50.7\t300\nPole\t-180\t90\t5",
);

function ranking(grid: Grid, count: number, isShown: (cell: number) => boolean = () => true) {
  return grid.mostPopulous(count, isShown).map((cell) => `${grid.nameOf(cell)} ${grid.people.get(cell)}`);
}

test("a cell sums its places and is named after the largest, at any size", () => {
  const grid = new Grid(CITIES);
  grid.rebin(1);
  expect(ranking(grid, 2)).toEqual(["Big 1200", "Far 800"]);
  expect(ranking(grid, 2, (cell) => grid.westOf(cell) === 10 && grid.northOf(cell) === 51)).toEqual([
    "Big 1200",
  ]);
  grid.rebin(FINEST_DEGREES);
  expect(ranking(grid, 10)).toEqual(["Big 900", "Far 800", "Near 300", "Pole 5"]);
});

test("a zoom keeps the point under the pointer, and stops at the whole world", () => {
  const view = new View(720, 360);
  view.zoom(4, 380, 80);
  expect([view.xOf(10), view.yOf(50), view.pixelsPerDegree]).toEqual([380, 80, 8]);
  view.zoom(0.01, 380, 80);
  expect([view.xOf(-180), view.yOf(90)]).toEqual([0, 0]);
});
