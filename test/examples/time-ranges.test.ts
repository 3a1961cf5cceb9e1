import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const HOUR = 3_600_000;
const cwd = `${import.meta.dirname}/../../examples/time-ranges`;
const start = (...args: string[]) =>
  spawnSync(process.execPath, ["--import", "tsx", "src/main.ts", ...args], { cwd, encoding: "utf8" });

const rows = readFileSync(`${cwd}/data/earthquakes.tsv`, "utf8").trim().split("\n").slice(1);
const quakes = rows.sort().map((row) => {
  const [date, magnitude, place] = row.split("\t");
  return {
    date,
    time: Date.parse(date),
    magnitude: Number(magnitude),
    text: `${date}, M${magnitude}, ${place}`,
  };
});
const between = (from, to) => quakes.filter(({ time }) => time >= from && time < to);
const strongest = (some) => some.reduce((a, b) => (b.magnitude > a.magnitude ? b : a));

const around = (moment: number) => `
Around ${new Date(moment).toISOString()}
Earlier: ${between(0, moment).length} of ${quakes.length}
Within three hours: ${between(moment - 3 * HOUR, moment + 3 * HOUR).length}
Previous: ${between(0, moment).at(-1)?.text ?? "none"}
Next: ${between(moment + 1, Infinity)[0]?.text ?? "none"}
`;

test("the report agrees with a scan of the data", () => {
  const days = [...new Set(quakes.map(({ date }) => date.slice(0, 10)))].map((day) => {
    const some = quakes.filter(({ date }) => date.startsWith(day));
    return `${day}: ${some.length} earthquakes; strongest ${strongest(some).text}\n`;
  });
  const recent = between(quakes.at(-1)!.time - 24 * HOUR, Infinity);
  const [report, capacities] = start().stdout.split("; capacity down from ");
  expect(report).toBe(
    `${days.join("")}${around(strongest(quakes).time)}\nThe last 24 hours: ${recent.length} earthquakes`,
  );
  const [before, after] = capacities.split(" to ").map(Number);
  expect(after).toBeLessThan(before);
});

test("it takes a moment outside the data, and refuses what is no time", () => {
  expect(start("2018-01-01T00:00Z").stdout).toContain(around(Date.UTC(2018, 0, 1)));
  expect(start("soon")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('"soon" is not a time'),
  });
});
