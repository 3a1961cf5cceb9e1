import fs from "node:fs";
import { expect, test } from "vitest";
import { prepareRun } from "../../generator/run.js";
import { HIDDEN_INPUTS } from "./hidden-inputs.js";
import { HEADER, ID_CONFIG, NUMBER_ID, Project, setOf, STRING_ID, SUM_SOURCE } from "./project.js";

/** Runs the config, and tells whether that took any rendering. */
async function renders(project: Project) {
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

test.each(HIDDEN_INPUTS)(
  "--check fails after $name, as it does with no cache",
  async ({ create, change }) => {
    const project = create();
    expect([await renders(project), await renders(project)]).toEqual([true, false]);
    change(project);
    const cached = await project.run("--check");
    expect(cached).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot use Id as int") });
    fs.rmSync(project.path("node_modules/.cache"), { recursive: true });
    expect(await project.run("--check")).toEqual(cached);
  },
);

test("it knows the globals and the types packages of a specialised source, and ignores other sources", async () => {
  const project = new Project({
    "tsconfig.json": { compilerOptions: { lib: ["es2020"] } },
    "node_modules/@types/scale/index.d.ts": "declare const SCALE: number;",
    "src/sum.ts": `${SUM_SOURCE}export const scale: number = SCALE;`,
  });
  const specialize = [{ source: "src/sum.ts", types: ["int"] }];
  await expectNoticed(project, { "fu-gen.json": { specialize } });
  project.write({ "src/other.ts": "export {};" });
  expect(await renders(project)).toBe(false);
  await expectNoticed(project, { "src/generated/globals.d.ts": "interface Unused {}" });
  project.write({ "node_modules/@types/scale/index.d.ts": "declare const SCALE: string;" });
  expect((await project.run("--check")).stderr).toContain("Type 'string' is not assignable");
});

test("a source that is edited between the rendering and the writing is not taken for rendered", async () => {
  const project = new Project({
    "node_modules/.keep": "",
    "fu-gen.json": ID_CONFIG,
    "src/ids.ts": NUMBER_ID,
  });
  const { write } = await prepareRun({ cwd: project.root });
  project.write({ "src/ids.ts": STRING_ID });
  await write();
  expect((await project.run("--check")).stderr).toContain("cannot use Id as int");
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
