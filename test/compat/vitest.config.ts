import { defineConfig } from "vitest/config";

// These need the tools of .ci/package.json and take minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ["test/compat/*.compat.ts"],
    isolate: false,
    // The work is done by child processes, two at a time.
    maxWorkers: 1,
    maxConcurrency: 2,
    reporters: "verbose",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
