import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { ROOT } from "../harness/build.js";
import type { Result } from "../harness/results.js";
import type { Suite } from "../harness/suite.js";
import { writeFormatted } from "./files.js";

const FOLDER = join(ROOT, "bench/results");

export interface SavedSuite {
  readonly title: string;
  readonly notes?: string | undefined;
  readonly results: readonly Result[];
}

/** Everything measured with one major version of Node. */
export interface Saved {
  readonly major: number;
  readonly node: string;
  readonly machine: string;
  readonly suites: Readonly<Record<string, SavedSuite>>;
}

const read = (path: string): Saved => JSON.parse(readFileSync(path, "utf8")) as Saved;

function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()} ${process.arch}`;
}

/** Replaces the groups just measured, keeps the suite's others, and drops those that it no longer has. */
export async function saveResults(
  nodePath: string,
  name: string,
  suite: Suite,
  fresh: readonly Result[],
): Promise<void> {
  const node = execFileSync(nodePath, ["--print", "process.versions.node"], { encoding: "utf8" }).trim();
  const major = Number.parseInt(node);
  const path = join(FOLDER, `node-${major}.json`);
  const suites = existsSync(path) ? read(path).suites : {};
  const results = suite.groups.flatMap((group) => {
    const inGroup = (result: Result): boolean => result.group === group.name;
    return (fresh.some(inGroup) ? fresh : (suites[name]?.results ?? [])).filter(inGroup);
  });
  const saved: Saved = {
    major,
    node,
    machine: describeMachine(),
    suites: { ...suites, [name]: { title: suite.title, notes: suite.notes, results } },
  };
  mkdirSync(FOLDER, { recursive: true });
  await writeFormatted(path, JSON.stringify(saved));
}

/** Oldest Node first. */
export function loadResults(): Saved[] {
  const files = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  return files.map((file) => read(join(FOLDER, file))).sort((a, b) => a.major - b.major);
}
