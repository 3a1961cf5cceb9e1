import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { HIDDEN_INPUTS } from "./hidden-inputs.js";
import { eventually, OUT, Project, setOf, SUM_SOURCE } from "./project.js";

function watch(project: Project) {
  const controller = new AbortController();
  const { output, exit } = project.start("--watch", { signal: controller.signal });
  onTestFinished(async () => {
    controller.abort();
    expect(await exit).toBe(0);
  });
  return output;
}

test("it waits for a config, survives a broken one, and sees a save by renaming", async () => {
  const project = new Project();
  const output = watch(project);
  await eventually(() => expect(output.stderr).toContain("nothing to generate"));
  project.write({ "fu-gen.json": setOf("int") });
  await eventually(() => expect(output.stdout).toContain("IntOpenHashSet.ts"));

  project.write({ "fu-gen.json": '{ "collections": [' });
  await eventually(() => expect(output.stderr).toContain("fu-gen.json:1:19"));
  expect(project.has(`${OUT}/IntOpenHashSet.ts`)).toBe(true);

  project.write({ "draft.json": setOf("byte") });
  fs.renameSync(project.path("draft.json"), project.path("fu-gen.json"));
  await eventually(() => expect(output.stdout).toContain(`removed ${OUT}/IntOpenHashSet.ts`));
});

test("it watches specialised sources, named types and what they import", async () => {
  const project = new Project({
    "fu-gen.json": {
      types: { Id: { from: "ids.ts", as: "int" } },
      specialize: [{ source: "sum.ts", types: ["int"] }],
      ...setOf("Id"),
    },
    "ids.ts": 'export type { Id } from "./brand.js";',
    "brand.ts": "export enum Id { A }",
  });
  const output = watch(project);
  await eventually(() => expect(output.stderr).toContain('There is no file "sum.ts"'));
  project.write({ "sum.ts": SUM_SOURCE });
  await eventually(() => expect(project.read(`${OUT}/index.ts`)).toContain("sumInt"));
  project.write({ "sum.ts": SUM_SOURCE.replace("sum$T", "total$T") });
  await eventually(() => expect(project.read(`${OUT}/index.ts`)).toContain("totalInt"));
  project.write({ "brand.ts": "export enum Id { A = 0.5 }" });
  await eventually(() => expect(output.stderr).toContain("cannot use Id as int"));
});

test.each(HIDDEN_INPUTS)("it notices $name", async ({ create, change }) => {
  const project = create();
  const output = watch(project);
  await eventually(() => expect(output.stdout).toContain("Watching"));
  change(project);
  await eventually(() => expect(output.stderr).toContain("cannot use Id as int"));
});

test("it follows a tsconfig that the project extends, from before it is installed", async () => {
  const project = new Project({ "fu-gen.json": setOf("int"), "tsconfig.json": { extends: "base/app.json" } });
  const output = watch(project);
  await eventually(() => expect(output.stderr).toContain("Cannot infer the import extension"));
  project.write({ "node_modules/base/app.json": { compilerOptions: { moduleResolution: "bundler" } } });
  await eventually(() => expect(project.read(`${OUT}/index.ts`)).toContain('"./IntOpenHashSet"'));
  project.write({ "node_modules/base/app.json": { compilerOptions: { allowImportingTsExtensions: true } } });
  await eventually(() => expect(project.read(`${OUT}/index.ts`)).toContain('"./IntOpenHashSet.ts"'));
});

test("it goes on once Prettier is installed and a file is out of the way, and follows Prettier's settings", async () => {
  const project = new Project({
    "fu-gen.json": { prettier: true, ...setOf("int") },
    [`${OUT}/index.ts`]: "",
  });
  const output = watch(project);
  await eventually(() => expect(output.stderr).toContain("Prettier is not installed"));
  project.link("prettier");
  await eventually(() => expect(output.stderr).toContain("will not overwrite it"));
  fs.rmSync(project.path(`${OUT}/index.ts`));
  await eventually(() => expect(project.read(`${OUT}/index.ts`)).toContain('"./IntOpenHashSet.js"'));
  project.write({ ".prettierrc": { singleQuote: true } });
  await eventually(() => expect(project.read(`${OUT}/index.ts`)).toContain("'./IntOpenHashSet.js'"));
});

test("it retries a failure whose cause is no input, and reports it once", async () => {
  const project = new Project({ "fu-gen.json": setOf("int") });
  let failures = 0;
  const write = fs.writeFileSync;
  const spy = vi.spyOn(fs, "writeFileSync").mockImplementation((path, ...rest) => {
    if (!`${path}`.startsWith(project.path(OUT)) || failures === 2) return write(path, ...rest);
    failures++;
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  });
  onTestFinished(() => spy.mockRestore());
  const output = watch(project);
  await eventually(() => expect(output.stdout).toContain("IntOpenHashSet.ts"));
  expect(output.stderr.match(/Free some space/g)).toHaveLength(1);
});
