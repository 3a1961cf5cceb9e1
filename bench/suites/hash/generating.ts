import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { TYPES } from "../../../generator/catalog/types.js";
import { atMost, type Group, type Meter, ours, SECOND } from "../../harness/index.js";
import { median } from "../../harness/statistics.js";

/** The time of the built command line in an empty folder, from the start of its process to the end. */
function timeCommand(args: string[]): number {
  const cwd = mkdtempSync(join(tmpdir(), "fu-gen-bench-"));
  try {
    const start = performance.now();
    execFileSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd });
    return (performance.now() - start) * 1e6;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function measure(meter: Meter): void {
  execFileSync("npm", ["run", "--silent", "build"], { stdio: "inherit" });
  const record = (row: string, samples: number, args: string[]): void =>
    meter.record(row, median(Array.from({ length: samples }, () => timeCommand(args))), "ns");
  record("--help", 5, ["--help"]);
  record("one class", 3, ["--map", "int:double"]);
  record(
    "all 225 maps",
    1,
    TYPES.flatMap((key) => TYPES.flatMap((value) => ["--map", `${key.name}:${value.name}`])),
  );
}

export const generatingGroup: Group = {
  name: "generating",
  rounds: 1,
  rows: {
    "--help": { targets: [atMost(0.3 * SECOND)] },
    "one class": { targets: [atMost(1.5 * SECOND)] },
    "all 225 maps": { targets: [atMost(30 * SECOND)] },
  },
  contenders: { "fu-gen": ours(measure) },
};
