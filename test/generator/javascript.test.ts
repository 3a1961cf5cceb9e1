import { describe, expect, test } from "vitest";
import { declarationsOf } from "../../generator/emit/declarations.js";
import { javascriptOf } from "../../generator/emit/javascript.js";
import { testJavaScriptFormats, USER_FILES, userConfig } from "./formats.js";
import { OUT, Project } from "./project.js";

const moduleOf = (source: string) => ({ name: "A", summary: "", exports: {}, source: `${source}\n` });

describe("the JavaScript of a template", () => {
  test.each([
    "a();\n\n// Why.\nb(); // So.\n\nc();",
    "if (a) return;\nelse b();",
    "try {\n  if (a) {\n    b();\n  } else {\n    c();\n  }\n} finally {\n  d();\n}",
    "if (a) // Why.\n  b();",
    `if (a)\n  ${"b".repeat(110)}();`,
    "const a = `{\n\n\n    }\nelse`;",
    'const a = "b\\\n    c";',
    "class A {\n  static b = /* @__PURE__ */ c();\n  d = 0;\n\n  /**\n   * Doc.\n   */\n  e() {\n    f();\n  }\n}",
    `import {\n  ${"a".repeat(60)},\n  ${"b".repeat(60)},\n} from "c";\nd(${"a".repeat(60)}, ${"b".repeat(60)});`,
  ])("keeps %j", (source) => {
    const module = `${source}\nexport const z = 0;`;
    expect(javascriptOf(moduleOf(module), "esm")).toBe(`${module}\n`);
  });

  test.each([
    [
      "/** Doc. */\nexport function f(a: A): A;\nexport function f(a: B): B;\nexport function f(a) {\n  g();\n}",
      "/** Doc. */\nexport function f(a) {\n  g();\n}",
    ],
    [
      "export class A {\n  /** Doc. @internal */\n  b: B;\n  /** @internal */\n  c?: C;\n  readonly e: E = 1;\n}",
      "export class A {\n  // b: Doc.\n  e = 1;\n}",
    ],
    ["export interface A {}", "export {};"],
  ])("makes of %j", (source, javascript) => {
    expect(javascriptOf(moduleOf(source), "esm")).toBe(`${javascript}\n`);
  });

  test("binds its imports once in CommonJS", () => {
    const source = `import { a as b, type T } from "c";
import type { U } from "u";
export * as G from "h";

export function f(t: T, u: U) {
  return b(t, u);
}`;
    expect(javascriptOf(moduleOf(source), "cjs")).toBe(`"use strict";

exports.G = void 0;
exports.f = f;
const { a: b } = require("c");
const G = require("h");
exports.G = G;

function f(t, u) {
  return b(t, u);
}
`);
  });
});

describe("declarations", () => {
  const source = "export class A {\n  /** @internal */\n  hidden: number = 0;\n  shown: number = 0;\n}";

  test("make a template's internal members private, once in a line of classes", () => {
    const derived = "export class B extends A {\n  /** @internal */\n  hidden: number = 1;\n}";
    const text = declarationsOf(moduleOf(`${source}\n${derived}`), [], "");
    expect(text.match(/.*hidden.*/g)).toEqual(["  private hidden;"]);
  });

  test.each([true, false])("follow stripInternal: %s in the user's code", async (stripInternal) => {
    const project = new Project({
      "tsconfig.json": { compilerOptions: { stripInternal, lib: ["es2020"] } },
      "annotated.ts": source,
      "inferred.ts": `${source}\nexport const a = new A();`,
    });
    await project.succeed("--specialize annotated.ts --specialize inferred.ts --types int --format esm");
    const texts = Object.values(project.snapshot(OUT)).filter((text) => text.includes("declare class A"));
    expect(texts.map((text) => text.includes("hidden"))).toEqual([!stripInternal, !stripInternal]);
  });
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
