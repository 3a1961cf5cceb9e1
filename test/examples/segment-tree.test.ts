import fc from "fast-check";
import { expect, test } from "vitest";
import { IntSegmentTree } from "../../examples/segment-tree/src/generated/index.js";
import { csvOf, runMain } from "./example.js";

test("the report agrees with a scan of the data", () => {
  const days = csvOf("segment-tree", "seattle-weather.csv").map(([date, rain, high]) => ({
    date,
    tenths: Number(rain.replace(".", "")),
    high: Number(high),
  }));
  const line = (label, span) => {
    const tenths = span.map((day) => day.tenths);
    const highs = span.map((day) => day.high);
    const sum = tenths.reduce((a, b) => a + b);
    return (
      `${label}: ${sum / 10} mm of rain (${sum * 434}000000000 drops), at most ${Math.max(...tenths) / 10} mm a day; ` +
      `highs from ${Math.min(...highs)} to ${Math.max(...highs)} °C`
    );
  };
  const wettest = days.reduce((a, b) => (b.tenths > a.tenths ? b : a));
  expect(runMain("segment-tree")).toEqual([
    ...["2012", "2013", "2014", "2015"].map((year) =>
      line(
        year,
        days.filter(({ date }) => date.startsWith(year)),
      ),
    ),
    line("All", days),
    line(
      `Had ${wettest.date} been dry`,
      days.map((day) => (day === wettest ? { ...day, tenths: 0 } : day)),
    ),
  ]);
});

test("any range agrees with an array, after any update", () => {
  const value = fc.integer({ min: -1000, max: 1000 });
  const property = fc.property(
    fc.array(value, { minLength: 1 }),
    value,
    fc.nat(),
    fc.nat(),
    fc.nat(),
    (values, update, at, a, b) => {
      const tree = new IntSegmentTree(values);
      tree.set(at % values.length, (values[at % values.length] = update));
      const [from, to] = [a % values.length, b % values.length].sort((x, y) => x - y);
      const range = values.slice(from, to + 1);
      const sum = range.reduce((x, y) => x + y);
      expect(tree.query(from, to + 1)).toEqual({ sum, min: Math.min(...range), max: Math.max(...range) });
    },
  );
  fc.assert(property, { seed: 1 });
});

test("an update that overflows throws and changes nothing", () => {
  const tree = new IntSegmentTree([2 ** 31 - 2, 0, 1]);
  expect(() => tree.set(1, 1)).toThrow("2147483648 does not fit in int");
  expect(tree.query(1, 3)).toEqual({ sum: 1, min: 0, max: 1 });
});
