import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { expect, it } from "vitest";
import { load } from "../support/load.js";

const FOLDER = dirname(createRequire(import.meta.url).resolve("rollup"));

/** Rollup's own code, in which the names `Map` and `Set` mean these classes. */
function rollupWith(MapClass, SetClass) {
  const filename = join(FOLDER, "shared", "rollup.js");
  const exports: { rollup? } = {};
  const run = compileFunction(readFileSync(filename, "utf8"), ["exports", "require", "Map", "Set"], {
    filename,
  });
  run(exports, createRequire(filename), MapClass, SetClass);
  return exports.rollup;
}

/** Re-exports, a cycle and dynamic imports: Rollup follows each with a work list that grows during its loop. */
const SOURCES = {
  main: `import { area } from "all"; export * from "shapes"; console.log(area(2)); import("lazy").then(console.log);`,
  other: `import { square } from "maths"; export default square(3); import("lazy");`,
  all: `export * from "shapes"; export * from "maths";`,
  shapes: `import { square, unused } from "maths"; export const PI = 3.14, area = (r) => PI * square(r);`,
  maths: `import { PI } from "shapes"; import "log"; export const square = (x) => x * x, unused = () => PI;`,
  log: `import "deep"; console.log("loaded");`,
  deep: `console.log("deep");`,
  lazy: `import * as all from "all"; export const names = Object.keys(all);`,
};

async function bundle(rollup) {
  const plugins = [{ name: "sources", resolveId: (id) => id, load: (id) => SOURCES[id] }];
  const build = await rollup({ input: ["main", "other"], plugins, onwarn() {} });
  const { output } = await build.generate({ format: "es", sourcemap: true });
  return output.map((file) => [file.fileName, file.code ?? file.source]);
}

it("lets Rollup write the same bundle with linked collections in place of Map and Set", async () => {
  let made = 0;
  const counted = (spec: string) =>
    class extends load(spec) {
      constructor(source) {
        super(source);
        made++;
      }
    };
  const ours = await bundle(
    rollupWith(counted("linked-map reference:reference"), counted("linked-set reference")),
  );
  expect(ours).toEqual(await bundle(rollupWith(Map, Set)));
  expect([ours.length > 4, made > 200]).toEqual([true, true]);
});
