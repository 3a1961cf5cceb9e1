import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../harness/build.js";
import { renderChart } from "./chart.js";
import { writeFormatted } from "./files.js";
import { loadResults } from "./store.js";
import { renderTables } from "./tables.js";

const PAGE = join(ROOT, "docs/benchmarks.md");
const START = "<!-- results:start -->";
const END = "<!-- results:end -->";

/** Rewrites the tables and the chart from the saved results. The chart shows the oldest Node. */
export async function publish(): Promise<void> {
  const runs = loadResults();
  if (runs.length === 0) throw new Error("there are no saved results; run with --save");
  const page = readFileSync(PAGE, "utf8");
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`docs/benchmarks.md needs the lines ${START} and ${END}`);
  await writeFormatted(
    PAGE,
    [page.slice(0, start) + START, renderTables(runs), page.slice(end)].join("\n\n"),
  );
  writeFileSync(join(ROOT, "docs/benchmarks.svg"), renderChart(runs[0]!));
}
