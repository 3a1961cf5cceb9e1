import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { prepareRun } from "../../generator/run.js";
import { HEADER, Project, setOf } from "./project.js";

/** Runs the config, and tells whether that took any rendering. */
async function renders(project: Project) {
  // A source that has only just been written is not trusted to the cache.
  await sleep(30);
  let rendered = false;
  await (await prepareRun({ cwd: project.root }, { onProgress: () => (rendered = true) })).write();
  return rendered;
}

async function expectNoticed(project: Project, change: Parameters<Project["write"]>[0]) {
  project.write(change);
  expect([Object.keys(change), await renders(project), await renders(project)]).toEqual([
    Object.keys(change),
    true,
    false,
  ]);
}

test("a run with nothing to do renders nothing, and any change is noticed", async () => {
  const project = new Project({ "node_modules/.keep": "" });
  await expectNoticed(project, { "fu-gen.json": { out: "out", ...setOf("int") } });
  await expectNoticed(project, { "fu-gen.json": { out: "out", ...setOf("byte") } });
  await expectNoticed(project, { "tsconfig.json": { compilerOptions: { moduleResolution: "bundler" } } });
  const [cache] = fs.readdirSync(project.path("node_modules/.cache/fu-gen"));
  for (const damage of ["{", "[null]", '[{ "inputs": [1] }]']) {
    await expectNoticed(project, { [`node_modules/.cache/fu-gen/${cache}`]: damage });
  }
  for (const name of ["out/index.ts", "out/Old.ts"]) {
    project.write({ [name]: HEADER });
    await project.fail("--check", 1);
    expect([await renders(project), await renders(project)]).toEqual([true, false]);
  }
});

test("it follows the imports of the user's sources, and their tsconfig", async () => {
  const types = { Id: { from: "src/ids.ts", as: "int" } };
  const project = new Project({
    "node_modules/.keep": "",
    "src/ids.ts": 'export type { Id } from "../brands/brand.js";',
    "brands/brand.ts": "export enum Id { A }",
    "tsconfig.json": { extends: "./base.json" },
    "base.json": {},
  });
  await expectNoticed(project, { "fu-gen.json": { out: "out", types, ...setOf("Id") } });
  await expectNoticed(project, { "base.json": { compilerOptions: { strict: true } } });
  project.write({ "brands/brand.ts": "export type Id = string;" });
  expect((await project.run("")).stderr).toContain("cannot use Id as int");
});

test("--prettier uses the project's Prettier and its settings, and the index can still grow", async () => {
  const project = new Project({ ".prettierrc": { singleQuote: true, semi: false, printWidth: 40 } });
  project.link("prettier");
  await expectNoticed(project, { "fu-gen.json": { out: "out", prettier: true, ...setOf("int") } });
  expect(project.read("out/index.ts")).toContain("from './IntOpenHashSet.js'\n");
  await expectNoticed(project, { ".prettierrc": { singleQuote: true, useTabs: true, printWidth: 40 } });
  await project.succeed("--set byte --no-prettier");
  expect(project.read("out/index.ts")).toMatch(
    /ByteOpenHashSet\.js"[^]*\{ IntOpenHashSet \}[^]*IntOpenHashSetCursor/,
  );

  project.write({ ".prettierrc": { semi: "perhaps" } });
  expect(await project.run("")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Prettier failed"),
  });
});
