import fs from "node:fs";
import { expect, test } from "vitest";
import { OUT, Project, setOf, SUM_SOURCE } from "./project.js";

test("init writes a config that generates, and never overwrites one", async () => {
  const project = new Project();
  await project.succeed("init");
  expect(JSON.parse(project.read("fu-gen.json"))).toEqual({
    $schema: "./node_modules/fu-gen/schema.json",
    out: OUT,
    collections: [{ kind: "map", key: "int", value: "double" }],
  });
  expect(await project.succeed()).toContain("Int2DoubleOpenHashMap.ts");
  expect(await project.fail("init")).toContain("There is a config already: fu-gen.json");
  expect(await new Project({ "package.json": { "fu-gen": {} } }).fail("init")).toContain("package.json");
  expect(await new Project().fail("init --set itn")).toContain('Did you mean "int"?');
});

test("--save starts a config that reproduces the run", async () => {
  const project = new Project({ "src/sum.ts": SUM_SOURCE });
  const command = "--record P=x:int,y:int --set P --specialize src/sum.ts --types int --out lib --save";
  await project.succeed(command);
  expect(await project.succeed("--check")).toContain("lib is up to date");
  expect(await project.succeed(command)).not.toContain("Saved");
});

test("--save keeps the comments, the line ends and the encoding, and repeats nothing", async () => {
  const lines = (...added: string[]) => [
    "\uFEFF// Ours",
    "{",
    '\t"collections": [',
    '\t\t{ "kind": "Set", "key": "i32" }, // ids',
    ...added,
    "\t],",
    "}",
  ];
  const encoded = (text: string[]) => Buffer.from(text.join("\r\n"), "utf16le");
  const project = new Project({ "fu-gen.json": encoded(lines()) });
  await project.succeed("--set int --set byte --out elsewhere --save");
  expect(fs.readFileSync(project.path("fu-gen.json"))).toEqual(
    encoded(lines('\t\t{ "kind": "set", "element": "byte" },')),
  );
});

test.each([
  ['{ "collections": [] }', '{ "collections": [\n  NEW\n] }'],
  ['{"collections": [OLD]}', '{"collections": [OLD, NEW]}'],
  [
    '{\n  "collections": [\n    OLD // a, b\n  ]\n}',
    '{\n  "collections": [\n    OLD, // a, b\n    NEW\n  ]\n}',
  ],
  ['{\n  "out": "x" // here\n}', '{\n  "out": "x", // here\n  "collections": [\n    NEW\n  ]\n}'],
])("--save adds to %j", async (before, after) => {
  const fill = (text: string) =>
    text
      .replace("OLD", '{ "kind": "set", "key": "long" }')
      .replace("NEW", '{ "kind": "set", "element": "int" }');
  const project = new Project({ "fu-gen.json": fill(before) });
  await project.succeed("--set int --save");
  expect(project.read("fu-gen.json")).toBe(fill(after));
});

test("--save writes to package.json when the config is there", async () => {
  const project = new Project({ "package.json": { name: "app", "fu-gen": setOf("int") } });
  await project.succeed("--set byte --save");
  expect(JSON.parse(project.read("package.json"))).toEqual({ name: "app", "fu-gen": setOf("int", "byte") });
});

test("nothing is saved by a run that fails, or by --dry-run", async () => {
  const project = new Project({ "fu-gen.json": setOf("int") });
  const before = project.snapshot();
  expect(await project.succeed("--set byte --save --dry-run")).toContain(
    "Would save the flags in fu-gen.json",
  );
  expect(project.snapshot()).toEqual(before);
  project.write({ [`${OUT}/index.ts`]: "export {};" });
  await project.fail("--set byte --save", 1);
});
