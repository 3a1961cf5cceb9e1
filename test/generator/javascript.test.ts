import { describe, expect, test } from "vitest";
import { toCommonJs } from "../../generator/emit/commonjs.js";
import { eraseTypes } from "../../generator/module/erase.js";
import { testJavaScriptFormats, USER_FILES, userConfig } from "./formats.js";
import { Project } from "./project.js";

describe("erasing types", () => {
  test.each([
    ["function f<T>(this: X, a?: T, ...b: T[]): a is T {}", "function f(a, ...b) {}"],
    [
      "let a!: number, b = (c as D).e! satisfies F, g = h<I>(j) ? k : l;",
      "let a, b = c.e, g = h(j) ? k : l;",
    ],
    [
      "const a = (b + c as D).e, f = new (g() as H)(), i = (j?.k as L).m;",
      "const a = (b + c).e, f = new (g())(), i = (j?.k).m;",
    ],
    ['import { type A, b } from "c";\nimport { type D } from "e";', 'import { b } from "c";'],
    ["a;\n\n/** Gone. */\ninterface B {}\n\ntype C = D; // Gone.\n\n// Kept.\ne;", "a;\n\n// Kept.\ne;"],
    [
      "/** Doc. */\nfunction f(a: A): A;\nfunction f(a: B): B;\nfunction f(a) {}",
      "/** Doc. */\nfunction f(a) {}",
    ],
    ["abstract class A<T> extends B<T> implements C, D {\n  abstract e(): F;\n}", "class A extends B {\n}"],
    [
      "class A {\n  /** Doc. */\n  private b: B;\n  c?: C;\n  #d: D;\n  static readonly e: E = 1;\n}",
      "class A {\n  // b: Doc.\n  #d;\n  static e = 1;\n}",
    ],
    ["const a: string = `{\n\n\n}`;", "const a = `{\n\n\n}`;"],
  ])("%j", (source, javascript) => {
    expect(eraseTypes(source)).toBe(`${javascript}\n`);
  });
});

test("CommonJS is written as by hand", () => {
  const module =
    'import { a as b } from "c";\nimport * as d from "e";\n\nexport const f = 1;\nexport * as G from "h";';
  expect(toCommonJs(module).split("\n")).toEqual([
    '"use strict";',
    "",
    'const { a: b } = require("c");',
    'const d = require("e");',
    "",
    "const f = 1;",
    'const G = require("h");',
    "",
    "module.exports = { f, G };",
    "",
  ]);
});

test.each([
  ["js", "../ids.js"],
  ["ts", "../ids.ts"],
  ["none", "../ids"],
])(
  "with the import extension %s, the user's files are imported as %s",
  async (importExtension, specifier) => {
    const project = new Project({ ...USER_FILES, "fu-gen.json": userConfig({ importExtension }) });
    await project.succeed();
    expect(project.read("out/IdOpenHashSet.ts")).toContain(`from "${specifier}";`);
    expect(Object.values(project.snapshot("out")).join()).toContain('from "../twice.cjs"');
  },
);

// test/compat runs these with every kind.
testJavaScriptFormats(["map long:object", "parallel-sort long", "byte-streams"]);
