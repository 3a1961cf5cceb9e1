import { spawnSync } from "node:child_process";
import { type Program, ROOT } from "./build.js";
import type { Figure } from "./meter.js";
import type { Group } from "./suite.js";

export interface Settings {
  readonly node: string;
  readonly nodeFlags: readonly string[];
  /** Replaces each group's own number of rounds. */
  readonly rounds: number | undefined;
  readonly references: boolean;
}

/** By contender: the figures of each of its processes, by row. */
export type Runs = Map<string, Record<string, Figure>[]>;

const DEFAULT_ROUNDS = 3;

function runProcess(
  program: Program,
  group: Group,
  contender: string,
  settings: Settings,
): Record<string, Figure> {
  const flags = ["--expose-gc", ...(group.nodeFlags ?? []), ...settings.nodeFlags];
  const { status, signal, error, output } = spawnSync(
    settings.node,
    [...flags, program.child, program.suiteUrl, group.name, contender],
    { cwd: ROOT, stdio: ["ignore", "inherit", "inherit", "pipe"], env: { ...process.env, NODE_OPTIONS: "" } },
  );
  if (status !== 0)
    throw new Error(`${contender} failed: ${error?.message ?? signal ?? `exit code ${status}`}`);
  const figures = JSON.parse(String(output[3])) as Record<string, Figure>;
  const stray = Object.keys(figures).find((row) => !(row in group.rows));
  if (stray !== undefined)
    throw new Error(`${contender} measured "${stray}", which is not a row of the group`);
  return figures;
}

/** Runs the contenders in turn, round after round, so that a drift in the machine's speed touches all alike. */
export function measureGroup(program: Program, group: Group, settings: Settings): Runs {
  const targets = Object.values(group.rows).flatMap((row) => row.targets ?? []);
  const named = new Set(targets.map((target) => (target.type === "atMost" ? undefined : target.contender)));
  const contenders = Object.entries(group.contenders).filter(
    ([, { role, isAvailable }]) => (settings.references || role !== "reference") && (isAvailable?.() ?? true),
  );
  const runs: Runs = new Map(contenders.map(([name]) => [name, []]));
  for (let round = 0; round < (settings.rounds ?? group.rounds ?? DEFAULT_ROUNDS); round++) {
    for (const [name, { role }] of round % 2 === 0 ? contenders : contenders.toReversed()) {
      if (round > 0 && role === "reference" && !named.has(name)) continue;
      runs.get(name)!.push(runProcess(program, group, name, settings));
    }
  }
  return runs;
}
