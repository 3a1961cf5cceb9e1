import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../harness/build.js";
import { renderChart } from "./chart.js";
import { writeFormatted } from "./files.js";
import { renderParts } from "./page.js";
import { loadResults } from "./store.js";

const PAGE = join(ROOT, "docs/benchmarks.md");

function withPart(page: string, [name, part]: [string, string]): string {
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start)
    throw new Error(`docs/benchmarks.md needs the lines ${opening} and ${closing}`);
  return [page.slice(0, start) + opening, part, page.slice(end)].join("\n\n");
}

/** Rewrites the page's figures and the chart from the saved results. */
export async function publish(): Promise<void> {
  const runs = loadResults();
  if (runs.length === 0) throw new Error("there are no saved results; run with --save");
  await writeFormatted(PAGE, Object.entries(renderParts(runs)).reduce(withPart, readFileSync(PAGE, "utf8")));
  writeFileSync(join(ROOT, "docs/benchmarks.svg"), renderChart(runs));
}
