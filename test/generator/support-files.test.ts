import fs from "node:fs";
import { format as prettify } from "prettier";
import { expect, test } from "vitest";
import { FORMATS } from "../../generator/config/config.js";
import { importsOf } from "../../generator/module/imports.js";
import { parse } from "../../generator/module/syntax.js";
import { freeNamesOf } from "../../generator/render/support/free-names.js";
import { outlineOf } from "../../generator/render/support/outline.js";
import { loadSupport } from "../../generator/render/support/sources.js";
import { renderSpecs } from "../support/structures.js";
import { compileErrors } from "./compiler.js";
import { HEADER, Project } from "./project.js";

/** Small modules, which need different parts of the same support files. */
const RUNS = ["--deque int", "--array-set string", "--heap byte"];

test.each(["map int:double", "deque object", "text-io long"])(
  "%s gets no export that nothing names",
  (spec) => {
    const modules = renderSpecs([spec]);
    const code = modules.map(({ source }) => source.replace(/\/\*[^]*?\*\/|\/\/ .*/g, "")).join("\n");
    const exported = modules
      .filter(({ name }) => name.startsWith("support-"))
      .flatMap(({ source }) => source.match(/(?<=^export (?:async )?[a-z*]+ )\w+/gm) ?? []);
    expect(exported).toContain("describe");
    expect(exported.filter((name) => code.split(new RegExp(`\\b${name}\\b`)).length < 3)).toEqual([]);
  },
);

test("every support template can be taken apart, and loses no line by it", () => {
  for (const module of loadSupport().modules.values()) {
    const body = outlineOf(module).declarations.map(({ text }) => text);
    expect(body.join("")).toBe(module.source.replace(/^import [^;]+;\n/gm, ""));
  }
});

test.each(FORMATS)(
  "in %s, the order of runs does not matter, and each leaves the others up to date",
  async (format) => {
    const project = new Project();
    const run = (flags: string, out: string) => project.succeed(`${flags} --format ${format} --out ${out}`);
    const runs = RUNS.slice(0, 2);
    for (const flags of runs) await run(flags, "forward");
    for (const flags of runs.toReversed()) await run(flags, "backward");
    expect(project.snapshot("forward")).toEqual(project.snapshot("backward"));
    await run(`${runs[0]} --check`, "forward");

    const files = Object.entries(project.snapshot("forward"));
    const unimported = files
      .map(([name]) => name.split(".")[0])
      .filter(
        (name) => name.startsWith("support-") && !files.some(([, text]) => text!.includes(`"./${name}.`)),
      );
    expect(unimported).toEqual([]);
  },
);

test("what only a removed module needed goes with the next run, even past the cache", async () => {
  const project = new Project({ "node_modules/.keep": "" });
  await project.succeed("--deque int --out alone");
  await project.succeed("--array-set string --out out");
  await project.succeed("--deque int --out out");
  fs.rmSync(project.path("out/StringArraySet.ts"));
  const { code, stdout } = await project.run("--deque int --out out --check");
  expect([code, stdout]).toEqual([1, expect.stringMatching(/obsolete .*support-stored-strings\.ts/)]);
  await project.succeed("--deque int --out out");
  expect(project.snapshot("out")).toEqual(project.snapshot("alone"));
});

test("four runs at once leave what one run would", async () => {
  const project = new Project();
  const runs = [...RUNS, "--byte-streams"];
  await Promise.all(runs.map((flags) => project.succeed(`${flags} --out apart`)));
  await project.succeed(`${runs.join(" ")} --out together`);
  expect(project.snapshot("apart")).toEqual(project.snapshot("together"));
});

test("the formats in one folder leave each other's support files alone", async () => {
  const project = new Project();
  for (const [position, format] of FORMATS.entries()) {
    for (const out of ["mixed", format])
      await project.succeed(`${RUNS[position]} --format ${format} --out ${out}`);
  }
  expect(project.snapshot("mixed")).toEqual(
    Object.assign({}, ...FORMATS.map((format) => project.snapshot(format))),
  );
});

test("a module that a formatter has laid out anew needs the same", async () => {
  const project = new Project();
  await project.succeed("--deque int --heap byte --format cjs --out out");
  for (const filepath of ["out/IntArrayDeque.cjs", "out/IntArrayDeque.d.cts"]) {
    const options = {
      filepath,
      singleQuote: true,
      semi: false,
      printWidth: 30,
      useTabs: true,
      endOfLine: "crlf",
    } as const;
    project.write({ [filepath]: await prettify(project.read(filepath), options) });
  }
  await project.succeed("--heap byte --format cjs --out out --check");
});

test.each([
  ['import { future } from "./support-errors.js";', '"future" from support-errors'],
  ['import { INTEGER_RANGES } from "./support-errors.js";', '"INTEGER_RANGES" from support-errors'],
  ['import "./support-future.js";', "imports support-future,"],
])("a module that stays and has `%s` stops the run", async (line, complaint) => {
  const project = new Project({ "out/Later.ts": HEADER + line });
  const message = await project.fail("--deque int --out out");
  expect(message).toContain("Later.ts");
  expect(message).toContain(complaint);
});

test("another release's support file goes if nothing needs it, and the user's own stays", async () => {
  const project = new Project({ "out/support-future.ts": HEADER, "out/support-mine.ts": "export {};" });
  await project.succeed("--deque int --out out");
  expect(["future", "mine"].map((name) => project.has(`out/support-${name}.ts`))).toEqual([false, true]);
});

test("a write-once source may import from the index and from support files, in its own run and after", async () => {
  const project = new Project({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { lib: ["es2020"] } },
    "order.ts": `import type { T } from "fu-gen/placeholders";
      import type { Comparator } from "./out/index.js";
      import type { Strategy } from "./out/support-options.js";
      export function agree$T(a: T, order: Comparator<T>, strategy: Strategy<T>): boolean {
        return order(a, a) === 0 && strategy.equals(a, a);
      }`,
  });
  await project.succeed("--heap byte --specialize order.ts --types int --out out");
  await project.succeed("--deque int --out out");
  expect(compileErrors(project, ["out/index.ts"])).toEqual([]);
});

test.each([
  ['import { a, b as c, type D } from "m"', "a b D"],
  ["import type {\r\n\tA,\r\n} from 'm'", "A"],
  ['import * as m from "m"; m.a(); let b: m.B;', "a B"],
  ['import * as m from "m"; use(m);', "*"],
  ['export { a as b } from "m"', "a"],
  ['export * from "m"', "*"],
  ['let a: import("m").A<number>;', "A"],
  ['const { a, b: c } = require("m");', "a b"],
  ['const { a, ...rest } = require("m");', "a *"],
  ['const m_1 = require("m"); (0, m_1.a)();', "a"],
  ['require("m").a;', "a"],
  ['await import("m");', "*"],
  ['// import { a } from "m"\nlog("m", \'import { a } from "m"\');', ""],
])("%j takes %j", (code, names) => {
  const imports = importsOf(parse(code), "m");
  expect(imports.map(({ name }) => name).join(" ")).toBe(names);
});

test.each([
  ["function f(a) { const { b, c: [d] } = e; return { a, b, d, g, h: a.i }; }", "e g"],
  ["function f() { { const a = 1; b(a); } return a; }", "b a"],
  ["function f() { for (const a of b) c(a); try {} catch (d) { c(d); } }", "b c"],
  ["class A<T> extends B<T> { c(d: E): T { return this.f(d); } }", "B E"],
  ["type A = B extends { c: infer D } ? D : E;", "B E"],
])("%j uses %j", (code, names) => {
  expect([...freeNamesOf(parse(code).statements[0])].join(" ")).toBe(names);
});
