import { expect, test } from "vitest";
import { FuGenError } from "../../generator/base/errors.js";
import { LEAN_OPTIONS, useProjects } from "./project.js";

const createProject = useProjects();
const IMPORT = 'import { cast, MAX, type T } from "fu-gen/placeholders";\n';

function refusal(files, sources = { "a.ts": "int,long" }) {
  try {
    createProject(files).specialize(sources);
  } catch (error) {
    expect(error).toBeInstanceOf(FuGenError);
    return error.message.replace(/\S*[\\/]p\w{6}[\\/]/g, "");
  }
  return "accepted";
}

test("code that cannot work for a type is reported at its place in the source, once for all such types", () => {
  const source = [
    "import {",
    "  cast, MAX,",
    "  type T,",
    '} from "fu-gen/placeholders";',
    "export const top$T = MAX;",
    "export const root$T = (x: T): T => cast(Math.sqrt(x));",
  ].join("\n");
  expect(refusal({ "a.ts": source }, { "a.ts": "int,long,ulong,double" })).toBe(
    "a.ts:6:51: as long, ulong: Argument of type 'bigint' is not assignable to parameter of type 'number'.\n" +
      "    export const root$T = (x: T): T => cast(Math.sqrt(x));",
  );
});

test.each([
  [
    "export const half = cast(0.5);",
    "a.ts:2:21: as int: 0.5 is not an integer from -2147483648 to 2147483647.",
  ],
  ["export const big = cast(2147483648);", "a.ts:2:20: as int: 2147483648 is not an integer from"],
  ["export const next = (x: T) => x + 1;", "a.ts:2:31: as long: Operator '+' cannot be applied"],
  ["export const broken = ;", "a.ts:2:23: as int, long: Expression expected."],
  ['export * from "./missing.js";', "a.ts:2:15: as int, long: Cannot find module"],
  ["const hidden = 1;", "Cannot specialize a.ts: it exports nothing."],
  [
    'export * from "fu-gen/placeholders";',
    "a.ts:2:1: as int, long: The copy has no fu-gen/placeholders module.",
  ],
  ['import * as P from "fu-gen/placeholders"; export const all = P;', "Name each placeholder that you use."],
  ['export const later = import("fu-gen/placeholders");', "with an import declaration"],
  [
    'import { ZERO } from "fu-gen/placeholders"; export const a = ZERO;',
    "a.ts:2:10: as int, long: fu-gen/placeholders exports only",
  ],
  [
    'export { ZERO } from "fu-gen/placeholders";',
    "a.ts:2:10: as int, long: fu-gen/placeholders exports only",
  ],
  [
    "const n$T = 1; export const f = (nInt: number) => n$T + nInt;",
    "as int: n$T becomes nInt, which this file uses",
  ],
])("%s", (line, message) => {
  expect(refusal({ "a.ts": IMPORT + line })).toContain(message);
});

test("a source that is missing or no TypeScript, and a type without arithmetic", () => {
  expect(refusal({})).toBe("Cannot specialize a.ts: there is no such file to read.");
  expect(refusal({ "a.js": "" }, { "a.js": "int" })).toContain("it must be a .ts, .mts or .cts source file");
  expect(refusal({ "a.ts": "" }, { "a.ts": "string" })).toContain(
    "a.ts as string: T stands for a number type",
  );
});

test("importing code that uses the placeholders and is not specialised for the type", () => {
  const files = { "a.ts": 'export { top } from "./b.js";', "b.ts": `${IMPORT}export const top = MAX;` };
  expect(refusal(files, { "a.ts": "int,long", "b.ts": "int" })).toContain(
    "a.ts:1:21: as long: b.ts uses the placeholders, so it would run as double here. Specialize it as long too.",
  );
});

test("modules and exports that would clash", () => {
  const sum = "export const sum$T = 0;";
  expect(refusal({ "a.ts": sum, "x/A.ts": sum }, { "a.ts": "int", "x/A.ts": "int" })).toContain(
    "would both be the module IntA",
  );
  expect(refusal({ "a.ts": sum, "b.ts": sum }, { "a.ts": "int", "b.ts": "int" })).toBe(
    "a.ts as int and b.ts as int would both export sumInt from the index. Rename one.",
  );
});

test("the check follows the tsconfig that includes the source, through references and extends", () => {
  const project = (options) => ({
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { extends: "./base.json", include: ["src"] },
    "base.json": {
      compilerOptions: { ...LEAN_OPTIONS, paths: { "@/*": ["./src/*"] }, futureOption: true, ...options },
    },
    "src/globals.d.ts": "declare const SCALE: number;",
    "src/one.ts": "export const one = 1;",
    "src/a.ts": 'import { one } from "@/one"; export const f = (a: number[]) => a[0] * SCALE * one;',
  });
  expect(refusal(project({}), { "src/a.ts": "int" })).toBe("accepted");
  expect(refusal(project({ noUncheckedIndexedAccess: true }), { "src/a.ts": "int" })).toContain(
    "possibly 'undefined'",
  );
});
