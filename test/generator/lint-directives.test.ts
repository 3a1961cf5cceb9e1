import { expect, test } from "vitest";
import { withLintDirectives } from "../../generator/emit/lint-directives.js";
import { Project } from "./project.js";

const rulesIn = (text: string) =>
  (
    text.match(/(?<=^\/\* eslint @typescript-eslint\/|^\/\/ biome-ignore-all lint\/\w+\/)[\w-]+/gm) ?? []
  ).join(" ");

test.each([
  ["a[0]!;", "no-non-null-assertion no-unnecessary-type-assertion noNonNullAssertion"],
  ["a.b!;", "no-non-null-assertion noNonNullAssertion"],
  ["a[0] as T;", "no-unnecessary-type-assertion"],
  ["f([] as T[], [a, b] as T[]);", ""],
  ["a.b !== b || a !== a.b;", ""],
  ["const source = `\na !== a;\n`;", ""],
  ["a[0] === undefined;", "no-unnecessary-condition"],
  ["const b = a[0];\nf(b?.c);", "no-unnecessary-condition"],
  ["const b = a[0];\nf(b, c?.d);", ""],
  ["a.b !== a.b;", "noSelfCompare"],
  ['a !== b && !a && "a[0]! a !== a"; // a[0]!', ""],
])("%j turns off %j", (code, rules) => {
  expect(rulesIn(withLintDirectives(code, "ts"))).toBe(rules);
});

test("JavaScript names only Biome's rule, and declarations and the user's code none", async () => {
  const project = new Project({
    "tsconfig.json": { compilerOptions: { lib: ["es2020"] } },
    "first.ts": `import type { TArray } from "fu-gen/placeholders";
      export const startsWithNaN$T = (values: TArray): boolean => values[0]! !== values[0]!;`,
  });
  await project.succeed("--array-set double --format esm --out out");
  await project.succeed("--specialize first.ts --types double --out out");
  const rules = ["DoubleArraySet.mjs", "DoubleArraySet.d.mts", "DoubleFirst.ts"].map((name) =>
    rulesIn(project.read(`out/${name}`)),
  );
  expect(rules).toEqual(["noSelfCompare", "", ""]);
});
