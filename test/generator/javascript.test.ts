import { execFileSync } from "node:child_process";
import { transformSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { toCommonJs } from "../../generator/render/javascript/commonjs.js";
import { eraseTypes } from "../../generator/render/javascript/erase.js";
import { renderSpecs } from "../support/structures.js";
import { Project, ROOT } from "./project.js";

const EVERY_KIND = KINDS.map(({ name, requirements }) =>
  `${name} ${["long", "object"].slice(0, requirements.length).join(":")}`.trim(),
);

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

  test("gives every kind the program that a compiler does", () => {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };
    // Lowers the fields of both sides alike, and leaves out layout, comments and imports that bind nothing.
    const normal = (text: string, loader: "js" | "ts") =>
      transformSync(text, { loader, tsconfigRaw, minifyWhitespace: true }).code.replace(
        /import(\{\}from)?"[^"]+";/g,
        "",
      );
    for (const { source } of renderSpecs(EVERY_KIND)) {
      const javascript = eraseTypes(source);
      expect(() => normal(javascript, "js")).not.toThrow();
      expect(normal(javascript, "ts")).toBe(normal(source, "ts"));
    }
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

const USER_CODE = `import { cast, type T, type TArray } from "fu-gen/placeholders"
import { Id } from "./ids.js"
import { twice } from "./twice.cjs"

enum Step { One = 1 }

export const banner = \`a
        b\`

/** Its type is inferred. */
export function count$T(values: TArray, _id?: Id) {
  const total: T = cast(twice(values.length) * Step.One)

  return { total, where: import.meta.url }
}
`;

const USER_FILES = {
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2020"] } },
  "meta.d.ts": "interface ImportMeta { url: string }",
  "count.ts": USER_CODE,
  "ids.ts": "export type Id = number & { readonly brand: 'Id' };",
  "twice.cjs": "exports.twice = (n) => 2 * n;",
  "twice.d.cts": "export declare function twice(n: number): number;",
};

const userConfig = (settings: object) => ({
  out: "out",
  types: { Id: { from: "ids.js", as: "int" } },
  specialize: [{ source: "count.ts", types: ["long"] }],
  collections: [{ kind: "set", element: "Id" }],
  ...settings,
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

test.each([
  ["esm", "mjs"],
  ["cjs", "cjs"],
])("in %s, every kind and the user's code load and have sound declarations", async (format, extension) => {
  const project = new Project({
    ...USER_FILES,
    "fu-gen.json": userConfig({ format }),
    "main.mjs": `import { readdirSync } from "node:fs";
      import { countLong, Long2ObjectOpenHashMap, LongParallelSort } from "./api.mjs";
      for (const name of readdirSync("out")) if (name.endsWith("js")) await import("./out/" + name);
      const { total, where } = countLong(new BigInt64Array(2));
      const sorted = BigInt64Array.from({ length: 300_000 }, (_, index) => BigInt(-index));
      await LongParallelSort.parallelSort(sorted);
      console.log(total, where.slice(-4), new Long2ObjectOpenHashMap([[1n, "a"]]).get(1n), sorted[0]);`,
    "api.mjs": `export * from "./out/index.${extension}";
      export * as LongParallelSort from "./out/LongParallelSort.${extension}";`,
    "use.mts": `import { countLong, IdOpenHashSet } from "./out/index.${extension}";
      export const total: string = countLong(new BigInt64Array(2)).total;
      new IdOpenHashSet().add(1);`,
  });
  await project.succeed();
  await project.succeed(EVERY_KIND.map((spec) => `--${spec}`).join(" "));
  // A circular require shows only as a warning.
  const printed = execFileSync(process.execPath, ["--redirect-warnings=warnings.txt", "main.mjs"], {
    cwd: project.root,
  });
  expect(`${printed}`).toBe(`4n .${extension} a -299999n\n`);
  expect(project.has("warnings.txt")).toBe(false);

  const files = Object.entries(project.snapshot("out"));
  const [, userCode] = files.find(
    ([name, text]) => name.endsWith("js") && text!.includes("function countLong"),
  )!;
  expect(userCode).toContain("`a\n        b`");
  expect(userCode).toMatch(/\n {2}const total = .*;\n\n {2}return/);

  const roots = [...files.map(([name]) => `out/${name}`).filter((name) => name.endsWith("ts")), "use.mts"];
  const options = {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2020.d.ts"],
    types: ["node"],
    typeRoots: [`${ROOT}/node_modules/@types`],
  };
  const program = ts.createProgram(
    roots.map((name) => project.path(name)),
    options,
  );
  const errors = roots.flatMap((name) =>
    program.getSemanticDiagnostics(program.getSourceFile(project.path(name))),
  );
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").split("\n")[0]),
  ).toEqual([
    "Type 'bigint' is not assignable to type 'string'.",
    "Argument of type 'number' is not assignable to parameter of type 'Id'.",
  ]);
});
