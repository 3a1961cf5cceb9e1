import { advantage, bestPeer } from "../harness/results.js";
import { formatValue } from "./format.js";
import type { Saved } from "./store.js";
import { suiteNames } from "./tables.js";

const WIDTH = 880;
const TOP = 62;
const ROW_HEIGHT = 28;
const BAR_LEFT = 270;
const BAR_WIDTH = 270;
const DETAIL_LEFT = 600;

// An image cannot see the colour of its page, so the chart brings its own background.
const STYLE = `
  svg { --page: #fff; --line: #d1d9e0; --text: #1f2328; --quiet: #59636e; --win: #0969da; --loss: #bc4c00 }
  @media (prefers-color-scheme: dark) {
    svg { --page: #0d1117; --line: #3d444d; --text: #f0f6fc; --quiet: #9198a1; --win: #4493f8; --loss: #db6d28 }
  }
  text { font: 13px -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; fill: var(--text) }
  .title { font-size: 15px; font-weight: 600 }
  .ratio { font-weight: 600 }
  .quiet { font-size: 12px; fill: var(--quiet) }
  .page { fill: var(--page); stroke: var(--line) }
  .par { stroke: var(--text); stroke-dasharray: 3 3 }
  .win { fill: var(--win) }
  .loss { fill: var(--loss) }
`;

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** A bar for each row that has a `chart` label: its ratio to the best peer. */
export function renderChart(run: Saved): string {
  const bars = suiteNames([run])
    .flatMap((name) => run.suites[name]!.results)
    .flatMap((result) => {
      const peer = bestPeer(result);
      return result.chart && peer && result.value > 0
        ? [{ label: result.chart, result, peer, ratio: advantage(result, peer) }]
        : [];
    });
  const scale = BAR_WIDTH / Math.max(1, ...bars.map(({ ratio }) => ratio));
  const bottom = TOP + bars.length * ROW_HEIGHT;
  const height = bottom + 32;
  const par = Math.round(BAR_LEFT + scale);
  const title = "Times faster, or smaller, than the best JavaScript peer";

  const rows = bars.flatMap(({ label, result: { value, unit }, peer, ratio }, index) => {
    const y = TOP + index * ROW_HEIGHT;
    const length = Math.round(ratio * scale);
    const detail = `${formatValue(value, unit)} vs ${formatValue(peer.value, unit)}, ${peer.name}`;
    return [
      text(BAR_LEFT - 10, y + 18, label, 'text-anchor="end"'),
      `<rect class="${ratio < 1 ? "loss" : "win"}" x="${BAR_LEFT}" y="${y + 5}" width="${length}" height="18" rx="2"/>`,
      text(Math.max(BAR_LEFT + length, par) + 6, y + 18, `${ratio.toFixed(1)}×`, 'class="ratio"'),
      text(DETAIL_LEFT, y + 18, detail, 'class="quiet"'),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="page" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6"/>`,
    text(20, 28, title, 'class="title"'),
    text(20, 47, `Node ${run.major}; ${run.machine}`, 'class="quiet"'),
    ...rows,
    `<line class="par" x1="${par}" y1="${TOP}" x2="${par}" y2="${bottom + 2}"/>`,
    text(par, bottom + 17, "peer = 1×", 'class="quiet" text-anchor="middle"'),
    "</svg>\n",
  ].join("\n");
}
