import type { Unit } from "../harness/protocol.js";
import { isMet, isNoisy, type Result, rivalOf } from "../harness/results.js";
import type { Target } from "../harness/targets.js";

const SCALES: Record<Unit, { step: number; names: string[] }> = {
  ns: { step: 1000, names: ["ns", "µs", "ms", "s"] },
  bytes: { step: 1024, names: ["B", "KiB", "MiB", "GiB"] },
};

export function formatValue(value: number, unit: Unit): string {
  const { step, names } = SCALES[unit];
  let scale = 0;
  while (value >= step ** (scale + 1) && scale < names.length - 1) scale++;
  return `${Number((value / step ** scale).toPrecision(3))} ${names[scale]}`;
}

export function formatRatio(ratio: number): string {
  return ratio < 1e6 ? ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0) : "∞";
}

/** The ratio to the named contender or the best peer, with a `?` if the row's control is off. */
export function formatAdvantage(result: Result, contender?: string): string {
  const rival = rivalOf(result, contender);
  return rival ? formatRatio(rival.ratio) + (isNoisy(result) ? "?" : "") : "";
}

function formatTarget(target: Target, unit: Unit): string {
  if (target.type === "atMost") return `at most ${formatValue(target.limit, unit)}`;
  const { type, factor, contender } = target;
  const multiple = `${factor}x${contender === undefined ? "" : `${type === "within" ? " of" : ""} ${contender}`}`;
  return type === "within" ? `within ${multiple}` : multiple;
}

/** "met" or "missed", with the measured factor in the target's own terms where the ratio column lacks it. */
function formatVerdict(result: Result, target: Target): string {
  const met = isMet(result, target);
  if (met === undefined) return "not measured";
  const verdict = met ? "met" : "missed";
  if (target.type === "atMost" || (target.type === "better" && target.contender === undefined))
    return verdict;
  const { ratio } = rivalOf(result, target.contender)!;
  return `${verdict} (${formatRatio(target.type === "better" ? ratio : 1 / ratio)})`;
}

/** The results of one group, as aligned text for a terminal. */
export function formatGroup(results: readonly Result[]): string {
  const names = [...new Set(results.flatMap(({ others }) => others.map(({ name }) => name)))];
  const lines = results.map((result) => {
    const { row, value, unit, others, targets } = result;
    const theirs = names.map((name) => others.find((other) => other.name === name));
    return [
      row,
      formatValue(value, unit),
      ...theirs.map((other) => (other ? formatValue(other.value, unit) : "")),
      formatAdvantage(result),
      result.control?.toFixed(2) ?? "",
      targets.map((target) => `${formatTarget(target, unit)}: ${formatVerdict(result, target)}`).join("; "),
    ];
  });
  const table = [["", "fu-gen", ...names, "ratio", "control", "target"], ...lines];
  const align = (cell: string, column: number, line: string[]): string => {
    const width = Math.max(...table.map((cells) => cells[column]!.length));
    return column === 0 || column === line.length - 1 ? cell.padEnd(width) : cell.padStart(width);
  };
  return table.map((line) => `  ${line.map(align).join("  ")}`.trimEnd()).join("\n");
}
