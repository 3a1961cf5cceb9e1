import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { withPage } from "./browser.js";
import { bundleSuite } from "./bundle-suite.js";
import type { Report } from "./runtime/vitest.js";
import { BUN, DENO, NODE_26, once, ROOT, run, writeFiles } from "./tools.js";

const SUITES = fs
  .readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".contract.test.ts"))
  .sort();

function runInChromium(main: string) {
  const folder = dirname(main);
  writeFiles(folder, {
    "index.html": `<!doctype html><script type="module" src="${basename(main)}"></script>`,
  });
  return withPage(folder, async (page, url) => {
    const report = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(url, { waitUntil: "commit" });
    return (await report).text();
  });
}

/** The oldest Node runs every test on every class. The others each run every test on a quarter of the classes. */
const RUNTIMES = {
  [`Node ${parseInt(process.versions.node)}`]: {
    part: [0, 1],
    start: (main) => run([process.execPath, main]),
  },
  "Node 26": { part: [0, 4], start: (main) => run([NODE_26, main]) },
  Bun: { part: [1, 4], start: (main) => run([...BUN, main]) },
  Deno: { part: [2, 4], start: (main) => run([...DENO, main]) },
  Chromium: { part: [3, 4], start: runInChromium },
};

describe.concurrent.for(SUITES)("%s passes", (suite) => {
  const bundled = once(() => bundleSuite(join(ROOT, "test", suite)));
  test.for(Object.keys(RUNTIMES))("on %s", async (runtime) => {
    const { part, start } = RUNTIMES[runtime];
    const bundle = await bundled();
    const main = `part-${part.join("-of-")}.mjs`;
    writeFiles(dirname(bundle), {
      [main]: `import { runTests } from "./${basename(bundle)}";
        console.log(JSON.stringify(await runTests(${part})));`,
    });
    const { passed, failures }: Report = JSON.parse(await start(join(dirname(bundle), main)));
    expect(failures.slice(0, 5), `${failures.length} failed`).toEqual([]);
    expect(passed).toBeGreaterThan(0);
  });
});
