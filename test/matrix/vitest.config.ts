import { readFileSync, readdirSync } from "node:fs";
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// The contract suites are left out, since test/compat runs them in full.
const spreading = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts") && !name.endsWith(".contract.test.ts"))
  .map((name) => `test/${name.replaceAll("\\", "/")}`)
  .filter((path) => readFileSync(path, "utf8").includes("support/matrix.js"));

// These take minutes, so `npm test` has only a spread of them.
export default defineConfig({
  test: {
    ...base.test,
    include: ["test/matrix/*.matrix.ts", ...spreading],
    env: { FULL_MATRIX: "1" },
    testTimeout: 600_000,
  },
});
