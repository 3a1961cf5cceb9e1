import { expect, test } from "vitest";
import { parseIndex } from "../../generator/module/index-module.js";
import { compileErrors } from "./compiler.js";
import { Project } from "./project.js";

const sharedTypesIn = (index: string) =>
  [...parseIndex(index)]
    .flatMap(([module, { types = [] }]) => (module.startsWith("support-") ? types : []))
    .sort();

test("it exports the shared types that public signatures mention, and those that they do", async () => {
  const project = new Project();
  await project.succeed("--deque int --out out");
  expect(sharedTypesIn(project.read("out/index.ts"))).toEqual(["CollectionIterator"]);
  await project.succeed("--array-map object:int --heap int --out out");
  const types = sharedTypesIn(project.read("out/index.ts"));
  for (const name of ["Comparator", "KeySet", "Strategy", "ValueCollection", "ViewCursor"]) {
    expect(types).toContain(name);
  }
  // Only method bodies and `extends` name these.
  for (const name of ["BlockReader", "Printable", "TypedArrayType"]) expect(types).not.toContain(name);
});

test.each([
  ["ts", "index.ts", "index.js"],
  ["esm", "index.d.mts", "index.mjs"],
])(
  "in %s, it has the options of files, and compiles without the types of Node or the DOM",
  async (format, types, code) => {
    const project = new Project({
      "use.ts": `import type { MarkOptions, StoreOptions, TextOptions, TransferOptions, WriteToOptions } from "./out/${code}";
      export const options: MarkOptions & StoreOptions & TextOptions & TransferOptions & WriteToOptions = { flush: false };`,
    });
    await project.succeed(`--text-io int --format ${format} --out out`);
    expect(sharedTypesIn(project.read(`out/${types}`))).toContain("BinaryData");
    expect(compileErrors(project, ["use.ts"])).toEqual([]);
  },
);

test("a record or class of the user's keeps a name that a shared type has, whichever run comes first", async () => {
  const own = {
    records: { ViewCursor: { x: "int" } },
    collections: [{ kind: "heap", element: "ViewCursor", name: "KeySet" }],
  };
  const project = new Project({
    "a.json": own,
    "use.ts": `import { KeySet, type ValueCollection, type ViewCursor } from "./out/index.js";
      export const first: ViewCursor = new KeySet([{ x: 1 }]).first();
      export type Values = ValueCollection<number>;`,
  });
  await project.succeed("--config a.json --out out");
  await project.succeed("--array-map int:int --out out");
  expect(compileErrors(project, ["use.ts"])).toEqual([]);

  project.write({
    "b.json": { ...own, collections: [{ kind: "array-map", key: "int", value: "int" }, ...own.collections] },
  });
  await project.succeed("--config b.json --out together");
  expect(project.snapshot("together")).toEqual(project.snapshot("out"));
});

test("a record may have a name that its class's code uses too", async () => {
  const project = new Project({
    "use.ts": `import { Cell2StepOpenHashMap, ComparatorHeapPriorityQueue, type Comparator } from "./out/index.js";
      export const first: Comparator = new ComparatorHeapPriorityQueue({ comparator: (a, b) => a.x - b.x }).first();
      export const steps: { z: number }[] = [...new Cell2StepOpenHashMap().set(1, 2).values()];`,
  });
  const records =
    "--record Comparator=x:int --record Cell=y:int --record Step=z:int --record Printable=w:int";
  await project.succeed(`${records} --heap Comparator --map Cell:Step --set Printable --out out`);
  expect(compileErrors(project, ["use.ts"])).toEqual([]);
});

test("a type cannot hide a global that its module needs", async () => {
  const project = new Project({
    "ids.ts": "export enum Buffer { A }",
    "fu-gen.json": {
      types: { Buffer: { from: "ids.ts", as: "int" } },
      collections: [{ kind: "text-io", element: "Buffer" }],
    },
  });
  expect(await project.fail("")).toContain('already uses the name "Buffer"');
});

test("collectionsEqual comes with the first collection that it can compare", async () => {
  const project = new Project();
  await project.succeed("--deque int --members push --out out");
  expect(project.has("out/support-equality.ts")).toBe(false);
  await project.succeed("--heap int --out out");
  expect(project.read("out/index.ts")).toContain("collectionsEqual");
});
