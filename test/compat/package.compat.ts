import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copySources, pack, scratchFolder } from "./package.js";
import { ciPackage, NODE_26, run, writeFiles } from "./tools.js";

describe.concurrent("the package", () => {
  test("passes publint", async () => {
    expect(await run([ciPackage(".bin/publint"), "run", await pack(), "--strict"])).toContain("All good");
  });

  test("passes are-the-types-wrong", async () => {
    // It is an ES module only, which every supported Node can `require`.
    const flags = ["--ignore-rules", "cjs-resolves-to-esm", "--no-definitely-typed"];
    expect(await run([ciPackage(".bin/attw"), await pack(), ...flags])).toContain("No problems found");
  });

  test("installs from a git URL into an empty project", async (context) => {
    const folder = scratchFolder(context);
    const [repository, project] = [join(folder, "repository"), join(folder, "project")];
    copySources(repository);
    const commit = "git -c user.name=test -c user.email=test@example.invalid commit -qm Sources";
    await run(`git init -q && git add . && ${commit}`, repository);
    writeFiles(project, {
      "main.mjs": `import { Int2DoubleOpenHashMap } from "./collections/index.mjs";
        console.log(new Int2DoubleOpenHashMap([[1, 0.5]]));`,
    });
    await run(`npm init -y && npm install --save-dev git+file://${repository}`, project);
    await run("npx --no-install fu-gen --map int:double --format esm --out collections", project);
    expect(await run("node main.mjs", project)).toBe("Int2DoubleOpenHashMap(1) { 1 => 0.5 }\n");
  });

  test("works in a monorepo on TypeScript 7, run by Node 26 from a subfolder", async (context) => {
    const folder = scratchFolder(context);
    writeFiles(folder, {
      "package.json": { private: true, workspaces: ["packages/*"] },
      "packages/base/package.json": { name: "@app/base" },
      "packages/base/tsconfig.json": {
        compilerOptions: { module: "nodenext", strict: true, noEmit: true, allowImportingTsExtensions: true },
      },
      "packages/stats/package.json": { name: "@app/stats", type: "module" },
      "packages/stats/tsconfig.json": { files: [], references: [{ path: "tsconfig.lib.json" }] },
      "packages/stats/tsconfig.lib.json": { extends: "@app/base/tsconfig.json", include: ["src"] },
      "packages/stats/src/sum.ts": fs.readFileSync(join(import.meta.dirname, "programs/sum.ts"), "utf8"),
      "packages/stats/src/main.ts": `import { IntArrayList, sumInt } from "./generated/collections/index.ts";
        console.log(sumInt(IntArrayList.of(1, 2).toArray()));`,
    });
    await run(`npm install --save-dev "${await pack()}" typescript@7`, folder);
    const stats = join(folder, "packages/stats");
    const fuGen = `"${NODE_26}" "${folder}/node_modules/.bin/fu-gen"`;
    await run(`${fuGen} init --list int --specialize src/sum.ts --types int`, stats);
    await run(fuGen, join(stats, "src"));
    await run("npx --no-install fu-gen --check && npx --no-install tsc -p tsconfig.lib.json", stats);
    expect(await run([NODE_26, "src/main.ts"], stats)).toBe("3\n");
    const { $schema } = JSON.parse(fs.readFileSync(join(stats, "fu-gen.json"), "utf8"));
    expect(fs.existsSync(join(stats, $schema))).toBe(true);
  });
});
