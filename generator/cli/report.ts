import { join } from "node:path";
import { displayPath } from "../base/files.js";
import { isUpToDate, type Plan } from "../output/plan.js";

/** What each mode calls a missing, a changed and an obsolete file. */
const LABELS = {
  write: ["created", "updated", "removed"],
  check: ["missing", "changed", "obsolete"],
  "dry-run": ["would create", "would update", "would remove"],
} as const;

export type Mode = keyof typeof LABELS;

/** A write of more files than this lists its removals only. */
const MOST_WRITES_LISTED = 20;

export function describePlan(plan: Plan, mode: Mode, cwd: string): string {
  const folder = displayPath(plan.out, cwd);
  if (isUpToDate(plan)) return `${folder} is up to date (${countOf(plan.unchanged.length)}).`;
  const [missing, changed, obsolete] = LABELS[mode];
  const isBrief = mode === "write" && plan.missing.length + plan.changed.length > MOST_WRITES_LISTED;
  const groups: [label: string, names: readonly string[]][] = [
    [missing, plan.missing.map(({ fileName }) => fileName)],
    [changed, plan.changed.map(({ fileName }) => fileName)],
    [obsolete, plan.obsolete],
    ["in the way", plan.blocked],
  ];
  const lines = groups
    .slice(isBrief ? 2 : 0)
    .flatMap(([label, names]) =>
      names.map((name) => `${label.padEnd(obsolete.length)} ${join(folder, name)}`),
    );
  const totals = [...groups, ["unchanged", plan.unchanged] as const]
    .filter(([, names]) => names.length > 0)
    .map(([label, names]) =>
      label.startsWith("would") ? `${label} ${names.length}` : `${names.length} ${label}`,
    );
  return [...lines, `${folder}: ${totals.join(", ")}.`].join("\n");
}

function countOf(files: number): string {
  return `${files} ${files === 1 ? "file" : "files"}`;
}
