import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flagOf } from "../../generator/catalog/structure.js";
import { loadJob } from "../../generator/config/load.js";
import { CONFIG_SCHEMA } from "../../generator/config/schema.js";
import { Project, ROOT, setOf } from "./project.js";

const requestIn = (project: Project, cwd = ".") => loadJob({ cwd: project.path(cwd) }).request;
const entry = (fields: object) => ({ collections: [fields] });
const named = (name: string) => entry({ kind: "set", element: "int", name });

test("schema.json is what `npm run schema` writes", () => {
  expect(JSON.parse(readFileSync(join(ROOT, "schema.json"), "utf8"))).toEqual(CONFIG_SCHEMA);
});

describe("a config is read", () => {
  const text = `// Größe\n{\n  /* sets */ "out": "größe",\n  "collections": [{ "kind": " Set ", "key": "I32", },],\n}\n`;
  test.each([
    ["with comments and trailing commas", text],
    ["with a byte-order mark", `\uFEFF${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["in UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["in UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["in UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ])("%s", (_, content) => {
    const project = new Project({ "fu-gen.json": content });
    const { out, structures } = requestIn(project);
    expect([out, structures.map(flagOf)]).toEqual([project.path("größe"), ["--set int"]]);
  });

  test("from the nearest folder that has one, or from package.json", () => {
    const project = new Project({
      "fu-gen.json": setOf("int"),
      "a/package.json": { devDependencies: { "fu-gen": "1" } },
      "b/package.json": { "fu-gen": { out: "src\\sets", ...setOf("long") } },
    });
    expect(requestIn(project, "a").structures.map(flagOf)).toEqual(["--set int"]);
    expect(requestIn(project, "b/deep").out).toBe(project.path("b/src/sets"));
  });
});

describe("a wrong config", () => {
  test.each<[string | object, string]>([
    ["", "fu-gen.json:1:1: The config is empty"],
    ["[]", "fu-gen.json:1:1: The config must be an object, not an array"],
    ["{}", 'Add "collections"'],
    ['{\r\n  "out": "a"\r\n  "format": "ts"\r\n}', 'fu-gen.json:3:3: Expected ","'],
    ["{ out: 1 }", 'fu-gen.json:1:3: Unexpected text "out". Keys and strings need double quotes'],
    ['{ "out": "src\\x" }', "invalid escape"],
    ['{ "out": "a",\n  "out": "b" }', 'fu-gen.json:2:3: The key "out" is repeated'],
    ['{ "__proto__": {} }', 'Unknown key "__proto__"'],
    ['{ "records": { "P": { "__proto__": "int" } }, "collections": [] }', '1:23: "__proto__" is a reserved'],
    [Buffer.from('{ "out": "größe" }', "latin1"), "fu-gen.json:1:10: This text is not valid Unicode"],
    ["[".repeat(100_000), "fu-gen.json:1:33: The config is nested more than 32 levels"],
    ["[}".repeat(100_000), "nested more than 32 levels"],
    [" ".repeat(2 ** 20 + 1), "larger than 1 MiB"],
    [{ collections: Array(5001).fill({ kind: "set" }) }, "more than 5000 entries"],
    [{ colections: [] }, 'fu-gen.json:2:3: Unknown key "colections". Did you mean "collections"?'],
    [{ outDir: "x" }, 'Did you mean "out"? The keys are $schema, out, format, importExtension, prettier,'],
    [{ zzz: 1 }, 'Unknown key "zzz". The keys are $schema, out,'],
    [entry({ kind: "set", type: "int" }), 'Did you mean "element"? The keys are kind, key, value, element,'],
    [{ "out\u200b": "x" }, 'It has the invisible character U+200B. Did you mean "out"?'],
    [{ format: "js" }, 'Did you mean "esm"?'],
    [entry({ kind: "SortedMap" }), 'Did you mean "btree-map"?'],
    [entry({ kind: "IntArrayList" }), 'Did you mean "list"?'],
    [entry({ kind: "zzz" }), "Use map, set, linked-map,"],
    [named("Ids\u00ad"), "It has the invisible character U+00AD."],
    [{ out: 5 }, "fu-gen.json:2:10: out must be a string, not 5"],
    [{ out: "" }, "out must not be empty"],
    [{ out: "src\new", collections: [] }, "control character"],
    [{ format: "ESM" }, 'must be "ts", "esm" or "cjs", not "ESM". Did you mean "esm"?'],
    [{ collections: ["int"] }, 'collections[0] must be an object, not "int"'],
    [entry({ knid: "set" }), 'fu-gen.json:4:7: Unknown key "knid". Did you mean "kind"?'],
    [entry({ element: "int" }), 'needs the key "kind"'],
    [entry({ kind: "set", element: null }), "collections[0].element must be a string, not null"],
    [entry({ kind: "sets", element: "int" }), 'fu-gen.json:4:15: Unknown kind "sets". Did you mean "set"?'],
    [
      entry({ kind: "set", element: "flaot" }),
      'fu-gen.json:5:18: Unknown type "flaot". Did you mean "float"?',
    ],
    [entry({ kind: "map", key: "int" }), 'takes "key" and "value", but this entry has "key"'],
    [entry({ kind: "set", key: "int", element: "int" }), 'this entry has "element" and "key"'],
    [entry({ kind: "btree-set", key: "reference" }), "gives no order"],
    [entry({ kind: "set", key: "int", segmentBits: 4 }), "set has no segments"],
    [entry({ kind: "big-set", key: "int", segmentBits: 28 }), "must be from 2 to 27, not 28"],
    [entry({ kind: "big-set", key: "int", segmentBits: 2.5 }), "must be an integer"],
    [entry({ kind: "byte-streams", name: "Streams" }), "takes no name"],
    [named("A {}; process.exit(); class B"), "is not a valid name"],
    [named("../Outside"), "is not a valid name"],
    [named("A\n"), '"A\\n" is not a valid name'],
    [named("A".repeat(300)), "too long"],
    [named("default"), "reserved word"],
    [named("Index"), "the generated index"],
    [named("Double"), "a built-in type"],
    [named("Int32Array"), "a global"],
    [named("Con"), "Windows"],
    [{ collections: [...named("Ids").collections, ...named("IDs").collections] }, "differs only in case"],
    [
      { collections: [...setOf("long").collections, ...named("LongOpenHashSet").collections] },
      "of the set long",
    ],
    [{ records: { P: {} } }, "must have 1 to 16 fields, not 0"],
    [{ records: { Visit: { a: "int" } }, ...setOf("visit") }, 'Did you mean "Visit"?'],
    [{ types: { Id: { from: "ids.ts" } } }, 'types.Id needs the key "as"'],
    [{ types: { Id: { from: "ids.ts", as: "object" } }, ...setOf("Id") }, "not as object"],
    [{ types: { Id: { from: "ids.ts", as: "int" } }, ...setOf("Id") }, 'There is no file "ids.ts"'],
    [{ specialize: [{ source: "a.ts", types: [] }] }, "specialize[0].types must not be empty"],
  ])("%#", async (content, message) => {
    expect(await new Project({ "fu-gen.json": content }).fail()).toContain(message);
  });

  test("in package.json is located there", async () => {
    const project = new Project({ "package.json": { name: "app", "fu-gen": { ot: "x" } } });
    expect(await project.fail()).toContain('package.json:4:5: Unknown key "ot"');
    project.write({ "package.json": '{ "fu-gen": { "out" } }' });
    expect(await project.fail()).toContain("package.json:1:21");
    project.write({ "package.json": {} });
    expect(await project.fail("--config package.json")).toContain('has no "fu-gen" key');
  });
});

describe("the import extension", () => {
  const options = (compilerOptions: object) => ({ "tsconfig.json": { compilerOptions } });
  test.each<[string, object, string]>([
    ["no tsconfig", {}, "js"],
    ["nodenext", options({ module: "NodeNext" }), "js"],
    ["bundler", options({ moduleResolution: "Bundler" }), "none"],
    ["preserve", options({ module: "preserve" }), "none"],
    ["commonjs", options({ module: "commonjs" }), "none"],
    ["allowImportingTsExtensions", options({ allowImportingTsExtensions: true }), "ts"],
    ["rewriteRelativeImportExtensions", options({ rewriteRelativeImportExtensions: true }), "ts"],
    ["a reference to itself", { "tsconfig.json": { files: [], references: [{ path: "." }] } }, "js"],
  ])("%s", (_, files, extension) => {
    expect(requestIn(new Project({ "fu-gen.json": setOf("int"), ...files })).importExtension).toBe(extension);
  });

  test("in a monorepo, from a subfolder, through references and a package's config", async () => {
    const project = new Project({
      "node_modules/@team/tsconfig/package.json": { name: "@team/tsconfig" },
      "node_modules/@team/tsconfig/base.json": { compilerOptions: { module: "nodenext" } },
      "node_modules/@team/tsconfig/app.json": { compilerOptions: { allowImportingTsExtensions: true } },
      "apps/web/fu-gen.json": { out: "src/sets", ...setOf("int") },
      "apps/web/tsconfig.json": {
        extends: "@team/tsconfig/base.json",
        files: [],
        references: [{ path: "./scripts" }, { path: "./tsconfig.app.json" }],
      },
      "apps/web/scripts/tsconfig.json": { compilerOptions: { moduleResolution: "bundler" } },
      "apps/web/tsconfig.app.json": { extends: "@team/tsconfig/app.json", include: ["src"] },
    });
    await project.succeed("", "apps/web/scripts");
    expect(project.read("apps/web/src/sets/index.ts")).toContain('from "./IntOpenHashSet.ts"');
  });

  const absent = { extends: "@team/absent" };
  const bundler = { compilerOptions: { moduleResolution: "bundler" } };
  const references = [
    { path: "./other" },
    { path: "./tsconfig.tools.json" },
    { path: "./tsconfig.app.json" },
  ];
  test.each<[string, object]>([
    ["a solution", { "tsconfig.json": { files: [], references }, "tsconfig.app.json": bundler }],
    ["the root", { "tsconfig.json": { ...bundler, references } }],
    [
      "a solution that is broken too",
      { "tsconfig.json": { ...absent, references }, "tsconfig.app.json": bundler },
    ],
    [
      "the root, though a broken one lists no files",
      { "tsconfig.json": { ...bundler, references }, "tsconfig.app.json": absent },
    ],
    ["references that are no list", { "tsconfig.json": { ...bundler, references: 5 } }],
  ])("comes from %s, beside projects whose base is not installed", (_, files) => {
    const broken = {
      "other/tsconfig.json": absent,
      "tsconfig.tools.json": { ...absent, include: ["tools"] },
    };
    const project = new Project({ "fu-gen.json": setOf("int"), ...broken, ...files });
    expect(requestIn(project).importExtension).toBe("none");
  });

  test("is not taken from the root when the project that has the folder is broken", async () => {
    const project = new Project({
      "tsconfig.json": { ...bundler, references },
      "tsconfig.app.json": { ...absent, include: ["src"] },
    });
    expect(await project.fail("--set int")).toMatch(/tsconfig\.app\.json.*absent.*--import-extension/);
  });

  test("is not guessed from a broken tsconfig", async () => {
    const project = new Project({ "tsconfig.json": { extends: "absent" } });
    expect(await project.fail("--set int")).toMatch(/tsconfig\.json.*absent.*--import-extension/);
    await project.succeed("--set int --import-extension none --out sets");
    expect(project.read("sets/IntOpenHashSet.ts")).toContain('from "./support-errors";');
  });
});
