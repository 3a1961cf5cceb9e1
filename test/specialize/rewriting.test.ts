import { expect, test } from "vitest";
import { useProjects } from "./project.js";

const createProject = useProjects();

function asLong(source: string, otherFiles = {}) {
  const project = createProject({ "src/code.ts": source, ...otherFiles });
  const { LongCode } = project.specialize({ "src/code.ts": "long" });
  return { ...LongCode, run: () => project.load("gen/out/LongCode.ts") };
}

test("only placeholders and marked names change: not layout, comments, strings or a local T", () => {
  const lines = (...text: string[]) => text.join("\n");
  const untouched = lines(
    "// T, cast(0) and sum$T in a comment",
    'export const label = "sum$T of T" + `cast(0)`;',
    "export function first<T>(items: T[], cast: (n: number) => T, MAX = 1): T {",
    "  return items[MAX] ?? cast(0);",
    "}",
    "",
  );
  const source = lines(
    'import { cast, newArray, type T, type TArray } from "fu-gen/placeholders";',
    "",
    "/** Adds them up. */",
    "export function sum$T(values: TArray = newArray(0)): T {",
    "  return values.reduce((a, b) => a  +  b, cast(0));",
    "}",
    untouched,
  );
  const result = lines(
    "/** Adds them up. */",
    "export function sumLong(values: BigInt64Array = new BigInt64Array(0)): bigint {",
    "  return values.reduce((a, b) => a  +  b, 0n);",
    "}",
    untouched,
  );
  expect(asLong(source).source).toBe(result);
  expect(asLong(`\uFEFF#!/usr/bin/env node\n${source}`.replaceAll("\n", "\r\n")).source).toBe(result);
});

test("aliases, shorthand properties and placeholders passed as values", () => {
  const { run, source } = asLong(`
    import { cast as to, newArray as make, MAX, MIN as LEAST, TArray as Cells, type T as Item } from "fu-gen/placeholders";
    export const bag = { MAX, LEAST, Cells, to, make };
    export const mapped: Item[] = [1, 2].map(to);
    export const cells: Cells = Cells.of(to(3));
    export const kind: typeof Cells = Cells;
    export const top: typeof MAX = -LEAST;
    export { Cells as Storage, MAX, type Item };
    export default to;`);
  const { bag, mapped, cells, top, Storage, MAX, default: to } = run();
  expect(bag).toMatchObject({ MAX: 2n ** 63n - 1n, LEAST: -(2n ** 63n), Cells: BigInt64Array, to });
  expect(bag.make(1)).toStrictEqual(new BigInt64Array(1));
  expect([mapped, cells, top, Storage, MAX]).toEqual([
    [1n, 2n],
    BigInt64Array.of(3n),
    2n ** 63n,
    BigInt64Array,
    bag.MAX,
  ]);
  expect(source).not.toContain("fu-gen");
});

test("a namespace import, beside locals that have the placeholders' names", () => {
  const { run } = asLong(`
    import * as P from "fu-gen/placeholders";
    type Item = import("fu-gen/placeholders").T;
    const BigInt64Array = "shadowed";
    export function all(cast: number, MAX: P.T): [Item, P.T, P.T, P.TArray, boolean, string] {
      const cells = P.newArray(1);
      return [P.cast(cast), P["cast"](7), P.MAX - MAX, cells, cells instanceof P.TArray, BigInt64Array];
    }`);
  expect(run().all(2, 1n)).toEqual([2n, 7n, 2n ** 63n - 2n, new BigInt64Array(1), true, "shadowed"]);
});

test("placeholders that come through a re-export", () => {
  const { source } = asLong(
    `import { cast, two, type T } from "./kit.js";
    export const value: T = cast(two);`,
    { "src/kit.ts": 'export { cast, type T } from "fu-gen/placeholders"; export const two = 2;' },
  );
  expect(source).toContain('import { two } from "../../src/kit.js";');
  expect(source).toContain("value: bigint = cast(two)");
});

test("functions, classes, interfaces, constants and members take the type's name", () => {
  const { run, exports } = asLong(`
    import { cast, type T } from "fu-gen/placeholders";
    export interface $TSource { next$T(): T }
    export type $T2$TPair = [T, T];
    export const ONE_$T = cast(1);
    export class $TCounter implements $TSource {
      #last$T = cast(0);
      next$T() { return (this.#last$T += ONE_$T); }
    }
    class Hidden {}
    const twice$T = (value: T) => value + value;
    const { twice$T: unpacked } = { twice$T };
    export const table = { twice$T };
    export { unpacked as double$T, type Hidden as $THidden };`);
  expect(exports).toEqual({
    values: ["LongCounter", "ONE_Long", "doubleLong"],
    types: ["Long2LongPair", "LongHidden", "LongSource"],
    namespace: "LongCode",
  });
  const { LongCounter, doubleLong, table } = run();
  expect([new LongCounter().nextLong(), doubleLong(2n), table.twiceLong(3n)]).toEqual([1n, 4n, 6n]);
});

test("a name with $T that another module declares keeps it", () => {
  const { run } = asLong(
    `import { price$T, price$T as cost$T, shop, total, type Order } from "./shop.js";
    const { stock$T } = shop;
    const count$T = 4;
    const order: Order = { count$T };
    export const all = [price$T, cost$T, shop.stock$T, stock$T, total(order), total({ count$T: 5 })];
    export const bag = { price$T };
    export { price$T };`,
    {
      "src/shop.ts": `export const price$T = 1, shop = { stock$T: 2 };
        export interface Order { count$T: number }
        export const total = (order: Order) => order.count$T;`,
    },
  );
  expect({ ...run() }).toEqual({ all: [1, 1, 2, 2, 4, 5], bag: { priceLong: 1 }, price$T: 1 });
});

test("relative imports resolve from the output folder, however they are spelled", async () => {
  const { run, source } = asLong(
    `import { a } from "./a";
    import { b } from "../lib/b.mts";
    import { c } from "./c";
    import data from "./data.json";
    import "./effect.js";
    export { d } from "./d.cjs";
    export type Shape = import("./shape.js").Shape;
    export const all = [a, b, c, data.e, "./a"];
    export const later = () => import("./a.js");`,
    {
      "src/a.ts": "export const a = 1;",
      "lib/b.mts": "export const b = 2;",
      "src/c/index.ts": "export const c = 3;",
      "src/d.cts": "export const d = 4;",
      "src/data.json": { e: 5 },
      "src/effect.js": "",
      "src/shape.d.ts": "export interface Shape {}",
    },
  );
  expect(source.match(/(?<="\.\.\/\.\.\/)[^"]+/g)).toEqual(
    "src/a.js lib/b.mjs src/c/index.js src/data.json src/effect.js src/d.cjs src/shape.js src/a.js".split(
      " ",
    ),
  );
  const { all, d, later } = run();
  expect([all, d, (await later()).a]).toEqual([[1, 2, 3, 5, "./a"], 4, 1]);
});

test("a URL beside the module still points beside the source", () => {
  const { source } = asLong('export const table = new URL("./table.bin", import.meta.url);', {
    "src/globals.d.ts":
      "declare class URL { constructor(a: string, b: string) } interface ImportMeta { url: string }",
  });
  expect(source).toContain('new URL("../../src/table.bin", import.meta.url)');
});

test("one source that imports another gets the copy for its own type", () => {
  const project = createProject({
    "add.ts": `import { cast, type T } from "fu-gen/placeholders";
      export const add$T = (a: T, b: T): T => cast(a + b);`,
    "twice.ts": `import type { T } from "fu-gen/placeholders";
      import { add$T } from "./add.js";
      export const twice$T = (a: T): T => add$T(a, a);`,
  });
  const modules = project.specialize({ "twice.ts": "long,byte", "add.ts": "byte,long,i8" });
  expect(Object.keys(modules).sort()).toEqual(["ByteAdd", "ByteTwice", "LongAdd", "LongTwice"]);
  expect(project.load("gen/out/LongTwice.ts").twiceLong(100n)).toBe(200n);
  expect(() => project.load("gen/out/ByteTwice.ts").twiceByte(100)).toThrow("200 does not fit in byte");
});

test("a module named after its class is exported as that class", () => {
  const project = createProject({ "ring-buffer.ts": "export class $TRingBuffer {}" });
  const { IntRingBuffer } = project.specialize({ "ring-buffer.ts": "int" });
  expect(IntRingBuffer.exports).toEqual({ values: ["IntRingBuffer"], types: [] });
});

test("a literal that opens a statement does not join the line before it", () => {
  const { run } = asLong(`
    import { cast } from "fu-gen/placeholders"
    export const seen: unknown[] = []
    export let total = cast(5)
    cast(-1) < total && seen.push(total)
    cast(1).toString() && seen.push("one")`);
  expect(run().seen).toEqual([5n, "one"]);
});
