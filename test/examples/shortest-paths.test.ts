import { expect, test } from "vitest";
import { csvOf, runMain } from "./example.js";

/** The airports as points on the unit sphere. */
const points = new Map(
  csvOf("shortest-paths", "airports.csv").map(([code, ...degrees]) => {
    const [north, east] = degrees.map((angle) => (Number(angle) * Math.PI) / 180);
    return [code, [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)]];
  }),
);

function kilometres(from, to) {
  return (
    6371 * Math.acos(points.get(from)!.reduce((sum, part, axis) => sum + part * points.get(to)![axis], 0))
  );
}

/** Bellman and Ford's algorithm, which needs no queue. */
function bestWays(origin) {
  const legs = csvOf("shortest-paths", "routes.csv").map(([from, to]) => ({
    from,
    to,
    length: kilometres(from, to),
  }));
  const ways = new Map([[origin, { distance: 0, stops: origin }]]);
  for (let improved = true; improved;) {
    improved = false;
    for (const { from, to, length } of legs) {
      const way = ways.get(from);
      if (!way || way.distance + length >= (ways.get(to)?.distance ?? Infinity)) continue;
      ways.set(to, { distance: way.distance + length, stops: `${way.stops} > ${to}` });
      improved = true;
    }
  }
  return ways;
}

test("the ways to every airport agree with Bellman and Ford's", () => {
  const codes = [...points.keys()];
  const ways = bestWays("EYW");
  expect(ways.size).toBeGreaterThan(300);
  expect(runMain("shortest-paths", "EYW", ...codes)).toEqual(
    codes.map((code) => {
      const way = ways.get(code);
      return way ? `${code}: ${Math.round(way.distance)} km, ${way.stops}` : `${code}: no route`;
    }),
  );
});
