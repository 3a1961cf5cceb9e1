import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { selectSupport } from "../../generator/render/support/select.js";
import { renderSpecs } from "../support/structures.js";
import { compileErrors } from "./compiler.js";
import { Project, ROOT } from "./project.js";

const RELEASE = join(ROOT, "test/fixtures/release-a281d40");
const readJson = (name: string) => JSON.parse(fs.readFileSync(join(RELEASE, name), "utf8"));
const SUPPORT: Record<string, Record<"values" | "types" | "imported", string[]>> = readJson(
  "support-names.json",
);
const PUBLIC: Record<string, string[]> = readJson("public-names.json");

const require = createRequire(import.meta.url);

function projectWith(format: string) {
  const project = new Project();
  fs.cpSync(join(RELEASE, format), project.path("out"), { recursive: true });
  return project;
}

/** Reaches the sizing, the errors, the views, the printing and the storage that support files give a map. */
function exerciseMap({ Int2DoubleOpenHashMap, collectionsEqual }) {
  const model = new Map(Array.from({ length: 2000 }, (_, index) => [index * 7919, index / 2]));
  const map = new Int2DoubleOpenHashMap(model, { loadFactor: 0.6 });
  for (let index = 0; index < 2000; index += 3)
    expect(map.delete(index * 7919)).toBe(model.delete(index * 7919));
  expect(new Map(map)).toEqual(model);
  expect(new Set(map.keySet())).toEqual(new Set(model.keys()));
  for (const view of [map.keySet(), map.valueCollection()])
    expect(() => view.retainAll([0])).toThrow("regenerate it");
  expect(collectionsEqual(Int2DoubleOpenHashMap.fromBytes(map.toBytes()), map)).toBe(true);
  expect(Int2DoubleOpenHashMap.view(map.share()).get(7919)).toBe(0.5);
  expect(() => map.set(2 ** 31, 0)).toThrow("Cannot store 2147483648 as int");
  expect(JSON.stringify(new Int2DoubleOpenHashMap([[1, 2]]))).toBe("[[1,2]]");
}

test("its TypeScript compiles and runs after a run by flags, which also renews a list's sibling", async () => {
  const project = projectWith("ts");
  const before = project.snapshot("out");
  await project.succeed("--arrays int --set byte --out out");
  const after = project.snapshot("out");
  for (const name of ["IntArrayList.ts", "Int2DoubleOpenHashMap.ts"]) expect(after[name]).toBe(before[name]);
  for (const name of ["IntArrays.ts", "support-lists.ts"]) expect(after[name]).not.toBe(before[name]);

  project.write({
    "use.ts": `import { Int2DoubleOpenHashMap, type Comparator, type IntArrayListCursor } from "./out/index.js";
      import { KeySet } from "./out/support-views.js";
      export const isView: boolean = new Int2DoubleOpenHashMap().keySet() instanceof KeySet;
      export type Both = [Comparator<number>, IntArrayListCursor];`,
  });
  expect(compileErrors(project, ["use.ts"])).toEqual([]);

  buildSync({
    entryPoints: [project.path("out/index.ts")],
    bundle: true,
    format: "cjs",
    outfile: project.path("all.cjs"),
  });
  const index = require(project.path("all.cjs"));
  exerciseMap(index);
  const values = Array.from({ length: 1000 }, (_, position) => (position * 7919) % 1009);
  const list = new index.IntArrayList(values);
  expect([...list.sort()]).toEqual(values.toSorted((a, b) => a - b));
  expect([...list.sort((a, b) => b - a)]).toEqual(values.toSorted((a, b) => b - a));
  expect(() => list.get(1000)).toThrow(RangeError);
  expect(new index.ByteOpenHashSet([1]).has(1)).toBe(true);
});

test("its CommonJS and declarations work after a run by flags", async () => {
  const project = projectWith("cjs");
  const before = project.read("out/Int2DoubleOpenHashMap.cjs");
  await project.succeed("--deque int --format cjs --out out");
  await project.succeed("--deque int --format cjs --out out --check");
  expect(project.read("out/Int2DoubleOpenHashMap.cjs")).toBe(before);
  expect(compileErrors(project, ["out/index.d.cts"])).toEqual([]);
  exerciseMap(require(project.path("out/index.cjs")));
});

/** What the text declares a name as, if it exports it. */
function exportedAs(source: string, name: string) {
  if (new RegExp(`^export (type \\{ |type |interface )${name}\\b`, "m").test(source)) return "type";
  return new RegExp(`^export (async )?(function\\*?|const|class) ${name}\\b`, "m").test(source)
    ? "value"
    : undefined;
}

test.each(Object.entries(SUPPORT))(
  "%s can still give all that it exported",
  (module, { values, types, imported }) => {
    for (const name of new Set([...values, ...types, ...imported])) {
      const support = selectSupport([{ importer: "Old.ts", module, name, isPublic: false }]);
      const { source } = support.find((found) => found.name === module)!;
      expect(exportedAs(source, name), name).toBe(values.includes(name) ? "value" : "type");
    }
  },
);

test("what the public signatures of each kind mentioned is still in the same support file", () => {
  const homeOf = (name: string) =>
    Object.keys(SUPPORT).find((module) =>
      [...SUPPORT[module].values, ...SUPPORT[module].types].includes(name),
    );
  const lost = Object.entries(PUBLIC).flatMap(([spec, names]) => {
    const sources = new Map(renderSpecs([spec]).map(({ name, source }) => [name, source]));
    return names
      .filter((name) => !exportedAs(sources.get(homeOf(name)!) ?? "", name))
      .map((name) => `${spec}: ${name}`);
  });
  expect(lost).toEqual([]);
});
