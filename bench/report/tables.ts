import { isMet, type Result } from "../harness/results.js";
import { formatAdvantage, formatTarget, formatValue, formatVerdict } from "./format.js";
import type { Saved } from "./store.js";

/** The same row as measured with each version of Node. */
type Line = readonly (Result | undefined)[];

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];
const anyOf = (line: Line): Result => line.findLast((result) => result !== undefined)!;

/** The hash tables come first, then the rest by name. */
export function suiteNames(runs: readonly Saved[]): string[] {
  const names = unique(runs.flatMap(({ suites }) => Object.keys(suites))).sort();
  return [...names.filter((name) => name === "hash"), ...names.filter((name) => name !== "hash")];
}

function table(header: readonly string[], lines: readonly (readonly string[])[]): string {
  const used = header.map((_, column) => lines.some((cells) => cells[column] !== ""));
  const rule = header.map((title, column) => (column === 0 || title === "Target" ? "---" : "---:"));
  return [header, rule, ...lines]
    .map((cells) => `| ${cells.filter((_, i) => used[i]).join(" | ")} |`)
    .join("\n");
}

function targetCell(line: Line): string {
  const { targets, unit } = anyOf(line);
  const verdicts = targets.map((target) => {
    const each = line.map((result) => (result ? formatVerdict(result, target) : "not measured"));
    return `${formatTarget(target, unit)}: ${unique(each).join(" / ").replaceAll("missed", "**missed**")}`;
  });
  return verdicts.join("; ");
}

function groupTable(lines: readonly Line[]): string {
  const names = unique(lines.flat().flatMap((result) => result?.others.map(({ name }) => name) ?? []));
  const cell = (line: Line, format: (result: Result) => string): string => {
    const each = line.map((result) => (result ? format(result) : ""));
    return each.some(Boolean) ? each.map((text) => text || "–").join(" / ") : "";
  };
  const valueOf = (name: string) => (result: Result) => {
    const other = result.others.find((standing) => standing.name === name);
    return other ? formatValue(other.value, result.unit) : "";
  };
  return table(
    ["Work", "fu-gen", ...names, "Ratio", "Target"],
    lines.map((line) => [
      anyOf(line).row,
      cell(line, ({ value, unit }) => formatValue(value, unit)),
      ...names.map((name) => cell(line, valueOf(name))),
      cell(line, formatAdvantage),
      targetCell(line),
    ]),
  );
}

function suiteSection(runs: readonly Saved[], name: string): string[] {
  const suites = runs.map((run) => run.suites[name]);
  const { title, notes } = suites.findLast((suite) => suite !== undefined)!;
  const all = suites.flatMap((suite) => suite?.results ?? []);
  const groups = unique(all.map(({ group }) => group)).flatMap((group) => {
    const rows = unique(all.filter((result) => result.group === group).map(({ row }) => row));
    const lines = rows.map((row) =>
      suites.map((suite) => suite?.results.find((result) => result.group === group && result.row === row)),
    );
    return [`### ${group}`, groupTable(lines)];
  });
  return [`## ${title}`, ...(notes ? [notes] : []), ...groups];
}

function summaryOf({ node, machine, suites }: Saved): string[] {
  const results = Object.values(suites).flatMap((suite) => suite.results);
  const verdicts = results.flatMap((result) =>
    result.targets.flatMap((target) => isMet(result, target) ?? []),
  );
  return [node, machine, `${verdicts.filter(Boolean).length} of ${verdicts.length}`];
}

export function renderTables(runs: readonly Saved[]): string {
  const order = runs.map(({ major }) => `Node ${major}`).join(" / ");
  return [
    table(["Node", "Machine", "Targets met"], runs.map(summaryOf)),
    ...(runs.length > 1 ? [`Each cell reads ${order}.`] : []),
    ...suiteNames(runs).flatMap((name) => suiteSection(runs, name)),
  ].join("\n\n");
}
