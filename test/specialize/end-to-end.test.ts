import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { LEAN_OPTIONS, useProjects } from "./project.js";

const createProject = useProjects();

// No export is annotated, so the declarations need inference.
const STATS = `import { cast, MAX, newArray, type T, type TArray } from "fu-gen/placeholders";
export enum Order { Up, Down }
export const TOP_$T = MAX;
/** Adds them up. */
export function sum$T(values: TArray) {
  return values.reduce((a: T, b: T) => cast(a + b), cast(0));
}
export class $TWindow {
  readonly cells = newArray(2);
}`;

describe.each([
  { format: "ts", index: "index.js", main: "main.ts" },
  { format: "esm", index: "index.mjs", main: "main.mts" },
  { format: "cjs", index: "index.cjs", main: "main.cts" },
] as const)("$format", ({ format, index, main }) => {
  test("the index exports each copy, typed for its type", async () => {
    const project = createProject({
      "package.json": { type: "module" },
      "src/stats.ts": STATS,
      [main]: `import { LongStats, LongWindow, sumInt, sumLong, TOP_Int } from "./out/${index}";
        const total: bigint = sumLong(BigInt64Array.of(2n ** 62n, 1n));
        const cells: BigInt64Array = new LongWindow().cells;
        // @ts-expect-error
        export const wrong = () => sumInt(cells);
        export const all = [total, cells.length, sumInt(Int32Array.of(1, 2)), TOP_Int, LongStats.Order.Down];`,
    });
    const specialize = [{ source: "src/stats.ts", types: ["int", "long"] }];
    await generate({ cwd: project.root, out: "out", format, specialize });
    expect(project.typeErrors(main)).toEqual([]);
    expect(project.load(main).all).toEqual([2n ** 62n + 1n, 2, 3, 2 ** 31 - 1, 1]);
  });

  test("a source may use a collection that the same run writes", async () => {
    const project = createProject({
      "distinct.ts": `import { cast, type T } from "fu-gen/placeholders";
        import { IntOpenHashSet } from "./out/${index}";
        const seen = new IntOpenHashSet();
        export function distinct$T(ids: number[]): T {
          for (const id of ids) seen.add(id);
          return cast(seen.size);
        }`,
    });
    await generate({
      cwd: project.root,
      out: "out",
      format,
      collections: [{ kind: "set", element: "int" }],
      specialize: [{ source: "distinct.ts", types: ["double"] }],
    });
    expect(project.load(`out/${format === "ts" ? "index.ts" : index}`).distinctDouble([1, 2, 1])).toBe(2);
  });
});

test("--check notices a changed source", async () => {
  const project = createProject({ "stats.ts": STATS, "node_modules/.keep": "" });
  const flags = ["--specialize", "stats.ts", "--types", "int,long", "--out", "out"];
  expect((await project.cli(...flags)).status).toBe(0);
  expect((await project.cli(...flags, "--check")).status).toBe(0);

  project.write({ "stats.ts": STATS.replace("newArray(2)", "newArray(3)") });
  const drift = await project.cli(...flags, "--check");
  expect(drift.status).toBe(1);
  expect(drift.output).toMatch(/IntStats\.ts[^]*LongStats\.ts/);
});

test("a source that fails for one type writes nothing", async () => {
  const project = createProject({ "stats.ts": `${STATS}\nexport const root = Math.sqrt(MAX);` });
  const specialize = [{ source: "stats.ts", types: ["int", "long"] }];
  await expect(generate({ cwd: project.root, out: "out", specialize })).rejects.toThrow(
    "stats.ts:11:31: as long:",
  );
  expect(existsSync(project.path("out"))).toBe(false);
});

test("imports are spelled as the project spells them", async () => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: { ...LEAN_OPTIONS, allowImportingTsExtensions: true } },
    "one.ts": "export const one = 1;",
    "two.ts": 'export { one as two$T } from "./one.ts";',
  });
  await generate({ cwd: project.root, out: "out", specialize: [{ source: "two.ts", types: ["int"] }] });
  expect(project.read("out/IntTwo.ts")).toContain('export { one as twoInt } from "../one.ts";');
});
