import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { generate } from "../../generator/index.js";

const folder = mkdtempSync(join(tmpdir(), "fu-gen-sort-"));
const inFolder = (name: string) => join(folder, name);

/** Also says whether a thread or a timer would still hold the process once the sort is over. */
const PROGRAM = `
const array = new Int32Array(2 ** 20).map((_, index) => Math.imul(index, 0x9e3779b9));
parallelSort(array).then(() => {
  const holders = process.getActiveResourcesInfo().filter((name) => /Timeout|MessagePort|Worker/.test(name));
  console.log(array.every((value, index) => index === 0 || array[index - 1] < value), holders.length);
});`;

function run(...args: string[]) {
  return execFileSync(process.execPath, args, { encoding: "utf8", timeout: 30_000 }).trim();
}

beforeAll(async () => {
  for (const format of ["ts", "esm", "cjs"] as const) {
    const collections = [{ kind: "parallel-sort", element: "int" }];
    await generate({ out: inFolder(format), format, importExtension: "js", collections });
  }
  const importing = (path: string) => `import { parallelSort } from "${path}";${PROGRAM}`;
  writeFileSync(inFolder("main.ts"), importing("./ts/IntParallelSort.js"));
  writeFileSync(inFolder("main.mjs"), importing("./esm/IntParallelSort.mjs"));
  writeFileSync(
    inFolder("main.cjs"),
    `const { parallelSort } = require("./cjs/IntParallelSort.cjs");${PROGRAM}`,
  );
}, 60_000);

afterAll(() => rmSync(folder, { recursive: true }));

describe("parallelSort works and lets the process end", { timeout: 60_000 }, () => {
  it.each(["main.mjs", "main.cjs"])("in %s", (name) => expect(run(inFolder(name))).toBe("true 0"));

  it("through tsx", () => expect(run("--import", "tsx", inFolder("main.ts"))).toBe("true 0"));

  it("bundled and minified, with injected helpers, and with no file", () => {
    const { outputFiles } = buildSync({
      entryPoints: [inFolder("main.ts")],
      bundle: true,
      minify: true,
      keepNames: true,
      platform: "node",
      format: "esm",
      target: "es2020",
      write: false,
    });
    expect(run("--input-type=module", "--eval", outputFiles[0].text)).toBe("true 0");
  });
});

it("leaves the other functions out of a bundle", () => {
  const stdin = { contents: 'export { reverse } from "./ts/IntArrays.js";', resolveDir: folder };
  const { text } = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0];
  expect(text).toContain("function reverse(");
  expect(text).not.toMatch(/radix|quick|merge|highWord/i);
});
