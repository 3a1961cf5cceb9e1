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

function runInChromium(bundle: string) {
  const folder = dirname(bundle);
  writeFiles(folder, {
    "index.html": `<!doctype html><script type="module" src="${basename(bundle)}"></script>`,
  });
  return withPage(folder, async (page, url) => {
    const report = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(url, { waitUntil: "commit" });
    return (await report).text();
  });
}

const RUNTIMES = {
  [`Node ${parseInt(process.versions.node)}`]: (bundle: string) => run([process.execPath, bundle]),
  "Node 26": (bundle: string) => run([NODE_26, bundle]),
  Bun: (bundle: string) => run([...BUN, bundle]),
  Deno: (bundle: string) => run([...DENO, bundle]),
  Chromium: runInChromium,
};

describe.concurrent.for(SUITES)("%s passes", (suite) => {
  const bundled = once(() => bundleSuite(join(ROOT, "test", suite)));
  test.for(Object.keys(RUNTIMES))("on %s", async (runtime) => {
    const { passed, failures }: Report = JSON.parse(await RUNTIMES[runtime](await bundled()));
    expect(failures.slice(0, 5), `${failures.length} failed`).toEqual([]);
    expect(passed).toBeGreaterThan(0);
  });
});
