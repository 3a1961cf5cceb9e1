// The generated part of docs/benchmarks.md.
import { sizeName } from "../harness/data.js";
import { isMet, isNoisy, type Result, rivalOf } from "../harness/results.js";
import { formatAdvantage, formatRatio, formatValue } from "./format.js";
import type { Saved } from "./store.js";

/** The same row as measured with each version of Node. */
type Line = readonly (Result | undefined)[];

/** The family that the page shows size by size. */
export const HEADLINE = "int to double map, random keys";
const BATCHES = "int to double map";
const SHARED_WIDTHS = "64-bit values and keys, 10^6";

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];
const anyOf = (line: Line): Result => line.find((result) => result !== undefined)!;
const resultsOf = (run: Saved): Result[] => Object.values(run.suites).flatMap((suite) => suite.results);

function linesOf(runs: readonly Saved[], name: string): Line[] {
  const lists = runs.map((run) => run.suites[name]?.results ?? []);
  const keyOf = ({ group, row }: Result): string => `${group}\n${row}`;
  return unique(lists.flat().map(keyOf)).map((key) =>
    lists.map((list) => list.find((result) => keyOf(result) === key)),
  );
}

function cell(line: Line | undefined, format: (result: Result) => string): string {
  const each = (line ?? []).map((result) => (result ? format(result) : ""));
  return each.some(Boolean) ? each.map((text) => text || "–").join(" / ") : "";
}

function table(header: readonly string[], lines: readonly (readonly string[])[], textColumns = 1): string {
  const rule = header.map((_, column) => (column < textColumns ? "---" : "---:"));
  return [header, rule, ...lines].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function summary(runs: readonly Saved[]): string {
  const lines = runs.map((run) => {
    const results = resultsOf(run);
    const verdicts = results.flatMap((result) =>
      result.targets.flatMap((target) => isMet(result, target) ?? []),
    );
    const counts = [results.length, results.filter(loses).length, results.filter(isNoisy).length].map(String);
    return [run.node, run.machine, ...counts, `${verdicts.filter(Boolean).length} of ${verdicts.length}`];
  });
  return table(["Node", "Machine", "Rows", "Losing", "Marked ?", "Targets met"], lines, 2);
}

/** A row for each kind of work, and a column for each size. */
function bySize(lines: readonly Line[], format: (result: Result) => string): string {
  const shown = lines.filter((line) => cell(line, format) !== "");
  const sizes = unique(shown.map((line) => anyOf(line).size!)).sort((a, b) => a - b);
  const at = (row: string, size: number): Line | undefined =>
    shown.find((line) => anyOf(line).row === row && anyOf(line).size === size);
  const rows = unique(shown.map((line) => anyOf(line).row));
  return table(
    ["Entries", ...sizes.map(sizeName)],
    rows.map((row) => [row, ...sizes.map((size) => cell(at(row, size), format))]),
  );
}

function mainRows(lines: readonly Line[]): string {
  const rows = lines
    .filter((line) => anyOf(line).main)
    .map((line) => [
      anyOf(line).main!,
      unique(line.flatMap((result) => (result && rivalOf(result)?.name) ?? [])).join(" / "),
      cell(line, ({ value, unit }) => formatValue(value, unit)),
      cell(line, formatAdvantage),
    ]);
  return table(["Work", "Best peer", "fu-gen", "Ratio"], rows, 2);
}

/** A row for each of several classes of ours and for the others beside them, and a column for each kind of work. */
function byContender(lines: readonly Line[]): string {
  const partsOf = (line: Line): string[] => /^(.*) \((\w+)\)$/.exec(anyOf(line).row)!.slice(1);
  const works = unique(lines.map((line) => partsOf(line)[0]!));
  const ours = unique(lines.map((line) => partsOf(line)[1]!));
  const others = unique(lines.flatMap((line) => anyOf(line).others.map(({ name }) => name)));
  const figure = (name: string, work: string): string => {
    const own = lines.filter((line) => partsOf(line)[0] === work);
    return cell(own.find((line) => partsOf(line)[1] === name) ?? own[0], (result) => {
      const measured = ours.includes(name) ? result : rivalOf(result, name);
      return measured ? formatValue(measured.value, result.unit) : "";
    });
  };
  return table(
    ["Class", ...works],
    [...others, ...ours].map((name) => [name, ...works.map((work) => figure(name, work))]),
  );
}

function loses(result: Result | undefined): result is Result {
  return result !== undefined && (rivalOf(result)?.ratio ?? 1) < 1;
}

/** Such as "build 0.61 at 8; for...of 0.70 at 8, 100", with the worst ratio of each row. */
function describeLosses(lost: readonly Result[]): string {
  const rows = unique(lost.map(({ row }) => row)).map((row) => {
    const own = lost
      .filter((result) => result.row === row)
      .toSorted((a, b) => rivalOf(a)!.ratio - rivalOf(b)!.ratio);
    const sizes = unique(own.flatMap(({ size }) => size ?? [])).sort((a, b) => a - b);
    return `${row} ${formatAdvantage(own[0]!)}${sizes.length > 0 ? ` at ${sizes.map(sizeName).join(", ")}` : ""}`;
  });
  return `${rows.join("; ")}. Behind ${unique(lost.map((result) => rivalOf(result)!.name)).join(", ")}.`;
}

function losses(lines: readonly Line[]): string {
  const lost = lines.flat().filter(loses);
  const subjectOf = ({ family, group }: Result): string => family ?? group;
  return unique(lost.map(subjectOf))
    .map(
      (subject) =>
        `- **${subject}:** ${describeLosses(lost.filter((result) => subjectOf(result) === subject))}`,
    )
    .join("\n");
}

/** The parts of the page, by the names of their markers. */
export function renderParts(runs: readonly Saved[]): Record<string, string> {
  const first = ["hash", "sets", "keys"];
  const names = unique([...first, ...runs.flatMap(({ suites }) => Object.keys(suites)).sort()]);
  const lines = names.flatMap((name) => linesOf(runs, name));
  const headline = lines.filter((line) => anyOf(line).family === HEADLINE);
  const batches = lines.filter((line) => anyOf(line).family === BATCHES);
  const overMap = (result: Result): string =>
    result.unit === "ns" ? formatAdvantage(result, "Map") : `${result.value.toFixed(0)} B`;
  const timeOverJava = (result: Result): string => {
    const java = result.unit === "ns" && rivalOf(result, "fastutil");
    return java ? formatRatio(1 / java.ratio) + (isNoisy(result) ? "?" : "") : "";
  };
  return {
    summary: summary(runs),
    sizes: bySize(headline, overMap),
    fastutil: bySize(headline, timeOverJava),
    batches: bySize(batches, formatAdvantage),
    "batches-fastutil": bySize(batches, timeOverJava),
    shared: byContender(lines.filter((line) => anyOf(line).group === SHARED_WIDTHS)),
    main: mainRows(lines),
    losses: losses(lines),
  };
}
