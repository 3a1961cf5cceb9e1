import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MANUAL, relativeLinksOf } from "../docs/markdown.js";
import { Project, SUM_SOURCE } from "../generator/project.js";
import { LEFTOVERS, pack } from "./package.js";

/** Only a contributor follows a link to these, in a clone. */
const FOR_CONTRIBUTORS = /^(bench|generator|test)[\\/]/;

function shell(project: Project, command: string, status = 0) {
  // npm passes its own settings, such as the folder of this repository, down to scripts.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package)/.test(name)),
  );
  const result = spawnSync(command, { cwd: project.root, env, shell: true, encoding: "utf8" });
  expect(result.status, `${command}\n${result.stdout}${result.stderr}`).toBe(status);
  return result;
}

test("the packed tarball installs and runs, with no TypeScript or with one that cannot be loaded", async () => {
  const project = new Project({
    "package.json": { name: "app", private: true },
    "sum.ts": SUM_SOURCE,
    "tsconfig.json": { compilerOptions: { lib: ["es2020"] } },
    "use.cjs": `const { Int2DoubleOpenHashMap } = require("./lib/index.cjs");
      const plugins = ["vite", "rollup", "esbuild", "webpack"].map((name) => require("fu-gen/" + name).default());
      console.log(new Int2DoubleOpenHashMap([[1, 0.5]]).get(1), plugins.length, require("fu-gen/schema.json").type);`,
    "api.mjs": `import { generate } from "fu-gen";
      import { cast } from "fu-gen/placeholders";
      await generate({ out: "api", format: "esm", specialize: [{ source: "sum.ts", types: ["long"] }] });
      console.log((await import("./api/index.mjs")).sumLong(BigInt64Array.of(1n, 2n)), cast(4n));`,
  });
  shell(project, `npm install --save-dev --prefer-offline --no-audit --no-fund "${await pack()}"`);
  expect(project.has("node_modules/typescript")).toBe(false);

  const isShipped = (name: string) => project.has(`node_modules/fu-gen/${name}`);
  const linked = MANUAL.flatMap((page) =>
    relativeLinksOf(project.read(`node_modules/fu-gen/${page}`)).map((link) =>
      join(dirname(page), link.split("#")[0]),
    ),
  );
  expect(linked).toContain(join("docs", "cli.md"));
  expect(linked.filter((name) => !isShipped(name) && !FOR_CONTRIBUTORS.test(name))).toEqual([]);
  expect(LEFTOVERS.filter(isShipped)).toEqual([]);

  const flags = "--map int:double --format cjs --out lib";
  const bin = join("node_modules", ".bin", "fu-gen");
  shell(project, `npx --no-install fu-gen ${flags}`);
  expect(shell(project, "node use.cjs").stdout).toBe("0.5 4 object\n");
  expect(shell(project, `${bin} --map int`, 2).stderr).toMatch(/^fu-gen: .*\n$/);

  // Like TypeScript 7, this has no compiler API to offer.
  project.write({
    "node_modules/typescript/package.json": { name: "typescript", version: "7.0.0" },
    "node_modules/typescript/index.js": 'throw new Error("The project\'s TypeScript was loaded");',
  });
  expect(shell(project, "node api.mjs").stdout).toBe("3n 4\n");

  // With nothing to do, not even fu-gen's own compiler is loaded.
  project.write({ "node_modules/ts-morph/dist/ts-morph.js": 'throw new Error("ts-morph was loaded");' });
  expect(shell(project, `${bin} ${flags} --check`).stdout).toContain("up to date");
});
