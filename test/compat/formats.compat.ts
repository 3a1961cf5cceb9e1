import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXTENSIONS } from "../../generator/module/formats.js";
import { filesOf, generateSpread, SPREAD } from "./spread.js";
import { BUN, DENO, NODE_26, run } from "./tools.js";

const RUNTIMES = {
  "this Node": { command: [process.execPath], formats: ["esm", "cjs"] },
  "Node 26": { command: [NODE_26], formats: ["ts", "esm", "cjs"] },
  Bun: { command: BUN, formats: ["ts", "esm", "cjs"] },
  Deno: {
    command: [...DENO, "--allow-read", "--allow-sys", `--allow-write=${tmpdir()}`],
    formats: ["ts", "esm"],
  },
};

describe.concurrent.for(Object.keys(RUNTIMES))("%s runs", (runtime) => {
  const { command, formats } = RUNTIMES[runtime];
  test.for(formats)("the %s format with no build step", async (format: string) => {
    await generateSpread();
    const { code } = EXTENSIONS[format];
    const output = await run([
      ...command,
      join(import.meta.dirname, "programs/use.mjs"),
      join(SPREAD, format),
      code,
    ]);
    expect(output).toBe(`Loaded ${filesOf(format).filter((file) => file.endsWith(code)).length} modules.\n`);
  });
});
