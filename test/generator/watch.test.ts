import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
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
