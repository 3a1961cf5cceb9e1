import { sizeName } from "../harness/data.js";
import { type Result, rivalOf } from "../harness/results.js";
import { HEADLINE } from "./page.js";
import type { Saved } from "./store.js";

const ROWS = ["hit", "miss", "build", "for...of", "cursor"];
const RATIOS = [0.5, 1, 2, 4, 8];
const [WIDTH, HEIGHT] = [880, 400];
const PLOT = { left: 50, top: 90, width: 370, height: 260, gap: 60 };

// An image cannot see the colour of its page, so the chart brings its own background.
const STYLE = `
  svg { --page: #fff; --line: #d1d9e0; --text: #1f2328; --quiet: #59636e; --0: #0969da; --1: #1a7f37; --2: #8250df; --3: #bc4c00; --4: #59636e }
  @media (prefers-color-scheme: dark) {
    svg { --page: #0d1117; --line: #3d444d; --text: #f0f6fc; --quiet: #9198a1; --0: #4493f8; --1: #3fb950; --2: #ab7df8; --3: #db6d28; --4: #9198a1 }
  }
  text { font: 13px -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; fill: var(--text) }
  .title { font-size: 15px; font-weight: 600 }
  .quiet { font-size: 12px; fill: var(--quiet) }
  .page { fill: var(--page); stroke: var(--line) }
  .par { stroke: var(--text); stroke-dasharray: 3 3 }
  .grid { stroke: var(--line) }
  polyline { fill: none; stroke-width: 2; stroke-linejoin: round }
`;

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** Where `value` lies between the ends of a logarithmic scale, from 0 to 1. */
function along(value: number, scale: readonly number[]): number {
  return Math.log(value / scale[0]!) / Math.log(scale.at(-1)! / scale[0]!);
}

function renderPlot(run: Saved, left: number): string[] {
  const results = Object.values(run.suites)
    .flatMap((suite) => suite.results)
    .filter(({ family }) => family === HEADLINE)
    .toSorted((a, b) => a.size! - b.size!);
  const sizes = [...new Set(results.map(({ size }) => size!))];
  const x = (size: number): number => Math.round(left + along(size, sizes) * PLOT.width);
  const y = (ratio: number): number => Math.round(PLOT.top + (1 - along(ratio, RATIOS)) * PLOT.height);
  const point = (result: Result): string => `${x(result.size!)},${y(rivalOf(result, "Map")!.ratio)}`;
  const points = (row: string): string =>
    results
      .filter((result) => result.row === row)
      .map(point)
      .join(" ");
  return [
    text(left, PLOT.top - 10, `Node ${run.major}`),
    ...RATIOS.flatMap((ratio) => [
      `<line class="${ratio === 1 ? "par" : "grid"}" x1="${left}" x2="${left + PLOT.width}" y1="${y(ratio)}" y2="${y(ratio)}"/>`,
      text(left - 6, y(ratio) + 4, `${ratio}×`, 'class="quiet" text-anchor="end"'),
    ]),
    ...sizes.map((size) =>
      text(x(size), PLOT.top + PLOT.height + 20, sizeName(size), 'class="quiet" text-anchor="middle"'),
    ),
    ...ROWS.map((row, index) => `<polyline style="stroke: var(--${index})" points="${points(row)}"/>`),
  ];
}

/** The speed of a hash map over that of `Map`, against its size, for the oldest and the newest Node. */
export function renderChart(runs: readonly Saved[]): string {
  const title = "An int to double map: times as fast as Map, by the number of entries";
  const shown = runs.filter((_, index) => index === 0 || index === runs.length - 1);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="page" x="0.5" y="0.5" width="${WIDTH - 1}" height="${HEIGHT - 1}" rx="6"/>`,
    text(20, 28, title, 'class="title"'),
    ...ROWS.map((row, index) =>
      text(20 + 90 * index, 52, `— ${row}`, `style="fill: var(--${index}); font-weight: 600"`),
    ),
    text(WIDTH - 20, 52, runs[0]!.machine, 'class="quiet" text-anchor="end"'),
    ...shown.flatMap((run, index) => renderPlot(run, PLOT.left + index * (PLOT.width + PLOT.gap))),
    "</svg>\n",
  ].join("\n");
}
