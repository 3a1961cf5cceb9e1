import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Project } from "../generator/project.js";
import { typeErrors } from "../support/type-check.js";

const MAP = "Int2DoubleOpenHashMap";

function bundle(project, exports = "*") {
  const stdin = { contents: `export ${exports} from "./index.js";`, resolveDir: project.path("out") };
  return buildSync({ stdin, bundle: true, minify: true, keepNames: false, format: "esm", write: false })
    .outputFiles[0].text;
}

const importOut = (project) => import(`data:text/javascript,${encodeURIComponent(bundle(project))}`);

function compileOut(project) {
  const files = Object.entries(project.snapshot("out")).filter(([name]) => name.endsWith(".ts"));
  return typeErrors([], {
    extra: Object.fromEntries(files.map(([name, text]) => [name.slice(0, -3), text])),
  });
}

describe("--members get,set,has", () => {
  it("gives a short map that checks as the whole one does", async () => {
    const project = new Project();
    await project.succeed("--map int:double --members get,set,has --out out");
    const source = project.read(`out/${MAP}.ts`);
    expect(source.split("\n").length).toBeLessThanOrEqual(300);
    expect(source).toContain("--map int:double --members get,has,set");
    expect(gzipSync(bundle(project, `{ ${MAP} }`)).length).toBeLessThanOrEqual(2500);

    const { [MAP]: Class } = await importOut(project);
    const map = new Class([[1, 0.5]], { seed: 7 });
    for (let key = -500; key <= 0; key++) map.set(key, key / 2);
    expect([map.size, map.get(1), map.get(-7), map.has(0), map.has(2)]).toEqual([
      502,
      0.5,
      -3.5,
      true,
      false,
    ]);
    for (const name of ["delete", "put", "cursor", "clone", Symbol.iterator]) expect(name in map).toBe(false);
    expect(() => map.set(2 ** 31, 0)).toThrow(
      "2147483648 as int: not an integer from -2147483648 to 2147483647",
    );
    expect(() => new Class({ size: 1 })).toThrow('Unknown option "size"');
    expect(() => new Class({ loadFactor: 1 })).toThrow("loadFactor must be above 0 and below 1");
    expect(() => new Class(Promise.resolve([]))).toThrow("promise");
    await project.succeed("--map int:double --members has --members set,get --out out --check");
  });
});

it("applies to each structure that has a member, and leaves the others whole", async () => {
  const project = new Project();
  await project.succeed("--map int:double --set int --heap int --members addTo,insert,iterator --out out");
  await project.succeed("--deque int --array-set int --members has --out out");
  const out = await importOut(project);
  const offers = (Class, names) => names.filter((name) => name in Class.prototype);
  expect(offers(out[MAP], ["addTo", "insert", "delete", Symbol.iterator])).toEqual([
    "addTo",
    Symbol.iterator,
  ]);
  expect(offers(out.IntOpenHashSet, ["insert", "union"])).toEqual(["insert"]);
  expect(offers(out.IntHeapPriorityQueue, ["dequeue", Symbol.iterator])).toEqual([Symbol.iterator]);
  expect(offers(out.IntArrayDeque, ["push", "clone"])).toEqual(["push", "clone"]);
});

it("leaves a shared table the means to reach another thread", async () => {
  const project = new Project();
  await project.succeed("--shared-set int --members insert --out out");
  const { IntSharedHashSet } = await importOut(project);
  const set = new IntSharedHashSet({ expected: 4 });
  expect([set.insert(7), IntSharedHashSet.attach(set.buffer).insert(7)]).toEqual([true, false]);
});

describe("code that tells a collection by its members", () => {
  const project = new Project(
    {
      "fu-gen.json": {
        out: "out",
        collections: [
          { kind: "list", element: "int", members: ["concat", "getElements"] },
          { kind: "list", element: "object", members: ["concat"] },
          { kind: "big-array", element: "int", members: ["sortPairs"] },
          { kind: "big-array", element: "byte", members: ["sortPairs"] },
          { kind: "bin-io", element: "int", members: ["encode"] },
          { kind: "heap", element: "int", members: ["dequeue"] },
        ],
      },
    },
    afterAll,
  );
  let out;
  beforeAll(async () => {
    await project.succeed();
    out = { ...(await importOut(project)), ...(await import(project.path("out/IntBinIO.ts"))) };
  });

  it.each(["IntArrayList", "ObjectArrayList"])("%s concatenates its like", (name) => {
    expect([...new out[name]([1]).concat(new out[name]([2, 3]))]).toEqual([1, 2, 3]);
  });

  it("a big array sorts pairs with one of another type", () => {
    const second = new out.ByteBigArray([5, 6]);
    new out.IntBigArray([2, 1]).sortPairs(second);
    expect([...second.segments[0]]).toEqual([6, 5]);
  });

  it("a list without sublists is written as binary data", () => {
    expect(out.encode(new out.IntArrayList([1, 2]))).toEqual(out.encode([1, 2]));
  });

  it("leaves no trace of the cutting in comments and loops", () => {
    const text = Object.values(project.snapshot("out")).join("");
    expect(text).toContain("would drop them. @internal */\n  prefetched = 0;");
    expect(text).not.toMatch(/\*\/\s*\/\*\* @internal|for \(; ;\)/);
  });
});

describe("a module that another one needs", () => {
  const sorted = (List) => [...new List([3, 1, 2]).sort()];

  it("keeps what that needs, in the same run", async () => {
    const project = new Project();
    await project.succeed("--list int --arrays int --members sort,iterator,argsort --out out");
    const { IntArrayList, IntArrays } = await importOut(project);
    expect(sorted(IntArrayList)).toEqual([1, 2, 3]);
    expect(["argsort" in IntArrays, "sortPairs" in IntArrays]).toEqual([true, false]);
  });

  it.each(["ts", "esm"])("keeps what an earlier run's %s module needs", async (format) => {
    const project = new Project();
    await project.succeed(`--big-set int --format ${format} --out out`);
    await project.succeed(`--set int --members has --format ${format} --out out`);
    project.write(format === "ts" ? {} : { "out/index.js": 'export * from "./index.mjs";' });
    const { IntOpenHashBigSet, IntOpenHashSet } = await importOut(project);
    const set = new IntOpenHashBigSet([1, 2, 3]).clone();
    expect([set.delete(2), [...set].sort()]).toEqual([true, [1, 3]]);
    expect("share" in IntOpenHashSet.prototype).toBe(false);
    if (format === "ts") expect(compileOut(project)).toEqual([]);
  });

  it("keeps what the user's specialised source calls", async () => {
    const project = new Project({
      "count.ts": `import type { T } from "fu-gen/placeholders";
import { IntArrayList, type IntArrayListCursor } from "./out/index.js";
export const step$T = (_: T, cursor: IntArrayListCursor): boolean => cursor.next();
export const last$T = (_: T): number | undefined => IntArrayList.of(1, 2).pop();`,
    });
    await project.succeed("--list int --specialize count.ts --types int --members push --out out");
    expect((await importOut(project)).lastInt(0)).toBe(2);
    expect(project.read("out/IntArrayList.ts")).toMatch(/^export \w+ IntArrayListCursor/m);
  });

  it("is left out once nothing needs it", async () => {
    const project = new Project();
    await project.succeed("--list int --members push,get --out out");
    expect(project.has("out/IntArrays.ts")).toBe(false);
    expect(compileOut(project)).toEqual([]);
  });
});

describe("in a config", () => {
  const config = (...lists) => ({
    "fu-gen.json": {
      out: "out",
      collections: lists.map((members) => ({ kind: "set", element: "int", members })),
    },
  });

  it("members belong to one structure, also when a flag names it", async () => {
    const project = new Project(config(["add", "has"]));
    await project.succeed();
    expect(project.read("out/IntOpenHashSet.ts")).not.toContain(" delete(");
    await project.succeed("--set int --check");
    await project.succeed("--members delete");
    expect(project.read("out/IntOpenHashSet.ts")).toContain(" delete(");
  });

  it("--save and init give each structure the names that it has", async () => {
    const project = new Project();
    await project.succeed("init --set int --members has --out out");
    await project.succeed("--set int --list int --heap int --members add,has,push --save");
    const { collections } = JSON.parse(project.read("fu-gen.json"));
    const members = Object.fromEntries(collections.map(({ kind, members }) => [kind, members]));
    expect([members.set, members.list.includes("push"), members.list.includes("has")]).toEqual([
      ["add", "has"],
      true,
      false,
    ]);
    await project.succeed("--check");
  });

  it.each([
    [[["push"]], /"members" of IntOpenHashSet: Unknown member "push"/],
    [[[]], /members must not be empty/],
    [["add,has"], /members must be an array/],
    [[["add"], ["has"]], /IntOpenHashSet is listed twice, with different members/],
  ])("%j is refused", async (lists, message) => {
    expect(await new Project(config(...lists)).fail()).toMatch(message);
  });
});

it.each([
  ["gte", 'Unknown member "gte". Did you mean "get"?'],
  ["Symbol.iterator", 'Did you mean "iterator"?'],
  ["lookup", "The members are addTo, "],
  ["constructor", 'Unknown member "constructor"'],
  ["get,,set", "--members has an empty name"],
])("--members %s is refused", async (names, message) => {
  expect(await new Project().fail(`--map int:double --members ${names}`)).toContain(message);
});
