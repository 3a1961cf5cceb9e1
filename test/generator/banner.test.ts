import { transformSync } from "esbuild";
import { Linter } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";
import { parseArguments } from "../../generator/cli/arguments.js";
import { bannerLines } from "../../generator/config/banner.js";
import { headerOf } from "../../generator/emit/header.js";
import { generate } from "../../generator/index.js";
import { HEADER, OUT, Project, setOf, SUM_SOURCE } from "./project.js";

const headerWith = (banner) =>
  headerOf({ summary: "A file." }, { format: "ts", banner: bannerLines(banner) });

/** What stands between the three lines of the header and the first blank line. */
const bannerOf = (text) => text.split("\n\n")[0].split("\n").slice(3);

test.each(["ts", "esm", "cjs"])("in %s, every file has the banner below its header", async (format) => {
  const project = new Project({ "sum.ts": SUM_SOURCE });
  const flags = `--set int --specialize sum.ts --types int --format ${format}`.split(" ");
  await project.succeed([...flags, "--banner", '"One"\n\n  Two\n', "--banner", "@internal"]);
  const texts = Object.values(project.snapshot(OUT));
  expect(texts.length).toBeGreaterThan(3);
  for (const text of texts) {
    expect(text.startsWith(HEADER)).toBe(true);
    expect(text).toContain('\n// "One"\n//\n//   Two\n//\n// @internal\n');
  }
});

test.each(["\n", "\r", "\r\n", "\u2028", "\u2029", "\x85", "\v", "\f"])("%j starts a new comment", (end) => {
  expect(bannerOf(headerWith(`a${end}run()`))).toEqual(["// a", "// run()"]);
});

test.each([
  "*/ run() /*",
  "/* open",
  "eslint-disable */ run() /*",
  "/* eslint-disable */ run() /* */",
  "eslint-disable a*\n/ run()",
  "eslint-disable a\u2028*/ run()",
  "ends in \\",
  "\0\x1b`${run()}`",
  '/ <reference path="missing.ts" />',
])("%j never becomes code, nor hides any", (banner) => {
  const text = `${headerWith(banner)}kept();`;
  expect(transformSync(text, { minifyWhitespace: true }).code).toBe("kept();\n");
  expect(ts.preProcessFile(text).referencedFiles).toEqual([]);
});

test.each([
  ["Ours", ["no-debugger", "no-var"]],
  ["eslint-disable", []],
  ["// eslint-disable", []],
  ["/* eslint-disable */", []],
  ["eslint-disable no-var -- generated", ["no-debugger"]],
  ["eslint-disabled", ["no-debugger", "no-var"]],
])("with the banner %j, ESLint reports %j", (banner, rules) => {
  const config = { rules: { "no-debugger": "error", "no-var": "error" } };
  const messages = new Linter().verify(`${headerWith(banner)}debugger;\nvar a;`, config);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});

test.each(["@ts-nocheck", "// @ts-nocheck"])("the compiler heeds the banner %j", (banner) => {
  const file = ts.createSourceFile("a.ts", `${headerWith(banner)}let a;`, ts.ScriptTarget.Latest);
  expect(file.checkJsDirective).toMatchObject({ enabled: false });
});

test.each(["-*- mode -*-", "--- Ours ---", '"a" or "b"', "2026", "a=b\n$1"])(
  "the flag takes %j as it is",
  (text) => {
    expect(parseArguments(["--banner", text, `--banner=${text}`]).flags.banner).toEqual([text, text]);
  },
);

test.each(["--banner", "--banner --check", "--banner="])("%s lacks its text", async (flags) => {
  expect(await new Project().fail(`--set int ${flags}`)).toContain("--banner needs a value");
});

test("a long banner that imitates the header leaves the files ours, and up to date", async () => {
  const banner = [HEADER, "half a pair: \ud83d", "x".repeat(5000)];
  const project = new Project({ "fu-gen.json": { banner, ...setOf("int") } });
  await project.succeed();
  await project.succeed("--check");
  project.write({ "fu-gen.json": { banner, ...setOf("long") } });
  await project.succeed();
  expect(project.has(`${OUT}/IntOpenHashSet.ts`)).toBe(false);
});

test("--check sees another banner, also past the cache", async () => {
  const project = new Project({ "node_modules/.keep": "" });
  await project.succeed("--set int --banner One");
  await project.succeed("--set int --banner One --check");
  await project.fail("--set int --banner Two --check", 1);
  await project.fail("--set int --check", 1);
});

test("--save keeps the banner for later runs, and a flag or an option replaces it", async () => {
  const project = new Project();
  const banner = (name) => bannerOf(project.read(`${OUT}/${name}.ts`));
  await project.succeed("--set int --banner One --banner Two --save");
  expect(JSON.parse(project.read("fu-gen.json")).banner).toEqual(["One", "Two"]);
  await project.succeed("--set long");
  expect(banner("LongOpenHashSet")).toEqual(expect.arrayContaining(["// One", "// Two"]));
  await project.succeed("--banner Three");
  expect(banner("index")).toEqual(["// Three"]);
  await generate({ cwd: project.root, banner: "" });
  expect(banner("index")).toEqual([]);
});

test.each([
  [1, "banner must be a string or an array, not 1."],
  [["a", null], "banner[1] must be a string, not null."],
])("the banner %j is refused", async (banner, message) => {
  expect(await new Project({ "fu-gen.json": { banner, ...setOf("int") } }).fail()).toContain(message);
});
