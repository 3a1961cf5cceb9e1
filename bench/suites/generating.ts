import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { TYPES } from "../../generator/catalog/types.js";
import { atMost, type Meter, ours, SECOND, type Suite } from "../harness/index.js";

/** Times the built command line in an empty folder, from the start of its process to the end. */
async function timeCommand(meter: Meter, row: string, args: string[]): Promise<void> {
  const parent = mkdtempSync(join(tmpdir(), "fu-gen-bench-"));
  try {
    await meter.time(row, 1, {
      once: true,
      setup: () => mkdtempSync(join(parent, "run-")),
      run: (cwd) => execFileSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd }).length,
    });
  } finally {
    rmSync(parent, { recursive: true });
  }
}

async function measure(meter: Meter): Promise<void> {
  const allMaps = TYPES.flatMap((key) => TYPES.flatMap((value) => ["--map", `${key.name}:${value.name}`]));
  await timeCommand(meter, "--help", ["--help"]);
  await timeCommand(meter, "one class", ["--map", "int:double"]);
  await timeCommand(meter, "all 225 maps", allMaps);
}

export default {
  title: "Generating",
  notes: "It runs dist/cli.js, which npm ci and npm run build make.",
  groups: [
    {
      name: "the command line",
      heats: 1,
      rows: {
        "--help": { targets: [atMost(0.3 * SECOND)] },
        "one class": { targets: [atMost(1.5 * SECOND)], main: "Generating one class" },
        "all 225 maps": { targets: [atMost(30 * SECOND)] },
      },
      contenders: { "fu-gen": ours(measure) },
    },
  ],
} satisfies Suite;
