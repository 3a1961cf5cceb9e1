import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { ID_CONFIG, NUMBER_ID, Project, setOf } from "./project.js";

describe("through a symbolic link", () => {
  const FILES = {
    "app/tsconfig.json": { compilerOptions: { moduleResolution: "bundler", lib: ["es2020"] } },
    "app/fu-gen.json": { ...ID_CONFIG, specialize: [{ source: "src/one.ts", types: ["int"] }] },
    "app/src/ids.ts": NUMBER_ID,
    "app/src/one.ts": "export const one$T = 1;",
  };

  test.each([
    ["to the project", "app", "--config app/fu-gen.json --out far/link/out"],
    ["to a folder that is not there yet", "app/out", "--config app/fu-gen.json --out far/link"],
    ["to the config's folder", "app", "--config far/link/fu-gen.json"],
  ])("%s, the files are those of the real path", async (_, target, command) => {
    const project = new Project(FILES);
    project.symlink("far/link", target);
    await project.succeed(command);
    expect(project.read("app/out/IdOpenHashSet.ts")).toContain('from "../src/ids";');
    await project.succeed("--check", "app");
  });

  test("--save stores paths that need no link", async () => {
    const project = new Project({ ...FILES, "app/fu-gen.json": {} });
    project.symlink("link", "app");
    await project.succeed(["--specialize", project.path("link/src/one.ts"), "--types=int", "--save"], "app");
    expect(JSON.parse(project.read("app/fu-gen.json")).specialize[0].source).toBe("src/one.ts");
  });

  test("inside the project, an import keeps the user's spelling", async () => {
    const project = new Project({ "fu-gen.json": ID_CONFIG, "store/v1/ids.ts": NUMBER_ID });
    project.symlink("src", "store/v1");
    await project.succeed();
    expect(project.read("out/IdOpenHashSet.ts")).toContain('from "../src/ids.js";');
  });

  test("a source finds the collections of its own run, and generate() names the files as it was asked", async () => {
    const project = new Project({
      "tsconfig.json": { compilerOptions: { lib: ["es2020"] } },
      "one.ts":
        'import { IntOpenHashSet } from "./link/index.js"; export const one$T = new IntOpenHashSet();',
    });
    project.symlink("link", "far/out");
    const specialize = [{ source: "one.ts", types: ["int"] }];
    const { written } = await generate({ cwd: project.root, out: "link", specialize, ...setOf("int") });
    expect(written).toContain(project.path("link/IntOne.ts"));
    expect(project.read("far/out/IntOne.ts")).toContain('from "./IntOpenHashSet.js"');
  });

  test("that leads to itself, the error says so", async () => {
    const project = new Project();
    project.symlink("loop", "loop");
    const { code, stderr } = await project.run("--set int --out loop");
    expect([code, stderr]).toEqual([1, expect.stringContaining("too many symbolic links")]);
  });
});

const ODD_FOLDERS = [
  "c#",
  "100%",
  "a%20b",
  "my src",
  "größe",
  ...(process.platform === "win32" ? [] : ["why?", 'a"b']),
];

test.each([
  ["esm", "mjs"],
  ["cjs", "cjs"],
])(
  "in %s, Node loads sources from folders whose names mean something in a URL",
  async (format, extension) => {
    const folder = ODD_FOLDERS.join("/");
    const project = new Project({
      "tsconfig.json": { compilerOptions: { lib: ["es2020"], types: [] } },
      "globals.d.ts":
        "declare class URL { constructor(a: string, b: string) } interface ImportMeta { url: string }",
      [`${folder}/ids.ts`]: NUMBER_ID,
      [`${folder}/#1.cjs`]: "exports.one = 1;",
      [`${folder}/#1.d.cts`]: "export declare const one: number;",
      [`${folder}/my data.txt`]: "data",
      [`${folder}/all.ts`]: `import { one } from "./#1.cjs";
      export const all$T = async () => [one, (await import("./#1.cjs")).one];
      export const url$T = new URL("./my%20data.txt?v=1", import.meta.url);`,
      "main.mjs": `import { readFileSync } from "node:fs";
      import { allInt, urlInt } from "./out/index.${extension}";
      console.log(...(await allInt()), readFileSync(urlInt, "utf8"), urlInt.search);`,
      "fu-gen.json": {
        ...ID_CONFIG,
        format,
        types: { Id: { from: `${folder}/ids.ts`, as: "int" } },
        specialize: [{ source: `${folder}/all.ts`, types: ["int"] }],
      },
    });
    await project.succeed();
    expect(`${execFileSync(process.execPath, [project.path("main.mjs")])}`).toBe("1 1 data ?v=1\n");
    // TypeScript decodes nothing.
    const declarations = project.read(`out/IdOpenHashSet.d.${extension[0]}ts`);
    expect(declarations).toContain(JSON.stringify(`../${folder}/ids.js`));
  },
);
