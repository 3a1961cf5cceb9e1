import fs from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { nameOf } from "../../generator/catalog/structure.js";
import { FORMATS } from "../../generator/config/config.js";
import { EXTENSIONS } from "../../generator/module/formats.js";
import { STRICT_FLAGS } from "../support/type-check.js";
import { filesOf, generateSpread, SPREAD, structuresIn } from "./spread.js";
import { attempt, ciPackage, rootPackage, writeFiles } from "./tools.js";

const COMPILERS = {
  "5.4": ciPackage("typescript-5.4/bin/tsc"),
  "7": ciPackage("typescript-7/bin/tsc"),
};
const NODE_TYPES = { "Node 20": rootPackage("@types"), "Node 26": ciPackage("@types") };
const MODULES = { nodenext: "nodenext", bundler: "preserve" };

// TypeScript 7 is quick enough for the most rows. For 5.4, each setting occurs on and off. `npm test` compiles on 6.
// prettier-ignore
const ROWS = [
  ["5.4", "es2020", "no DOM", "no Node", "bundler"],
  ["5.4", "esnext", "DOM", "Node 20", "nodenext"],
  ["7", "es2020", "no DOM", "no Node", "nodenext"],
  ["7", "es2020", "DOM", "Node 20", "bundler"],
  ["7", "esnext", "DOM", "no Node", "bundler"],
  ["7", "esnext", "no DOM", "Node 26", "nodenext"],
];

const isMap = ({ kind, types }) => /(^|-)map$/.test(kind.name) && types[0].form !== "record";

/** Compiles only if every map is a ReadonlyMap of its own key and value types. */
function mapUses(format: string) {
  const spell = (type) =>
    type.form === "scalar" ? (type.ts ?? "{ id: number }") : `${type.form}s.${type.name}`;
  const index = `./${format}/index${EXTENSIONS[format].code}`;
  const lines = structuresIn(format)
    .filter(isMap)
    .map((structure) => {
      const parameters = structure.types.filter((type) => type.form === "scalar" && !type.ts).map(spell);
      const map = `records.${nameOf(structure)}${parameters.length > 0 ? `<${parameters}>` : ""}`;
      return `((map: ${map}): ReadonlyMap<${structure.types.map(spell)}> => map),`;
    });
  return `import type * as records from "${index}";
    import type * as nameds from "./ids.ts";
    export type Id = nameds.UserId | typeof records;
    export const uses: unknown[] = [\n${lines.join("\n")}\n];`;
}

/** Without Node's types, a project has what the index reaches. */
function rootsOf(format: string, hasNode: boolean) {
  const { types } = EXTENSIONS[format];
  return hasNode ? filesOf(format).filter((file) => file.endsWith(types)) : [`${format}/index${types}`];
}

beforeAll(async () => {
  await generateSpread();
  writeFiles(SPREAD, Object.fromEntries(FORMATS.map((format) => [`maps-${format}.ts`, mapUses(format)])));
});

test("the spread has every kind, and the index every file that needs no Node", () => {
  for (const format of FORMATS)
    expect(new Set(structuresIn(format).map(({ kind }) => kind))).toEqual(new Set(KINDS));
  const read = (file: string) => fs.readFileSync(join(SPREAD, file), "utf8");
  const index = read("ts/index.ts");
  const absent = filesOf("ts").filter(
    (file) => !/\/(support-|index)/.test(file) && !index.includes(`/${basename(file)}`),
  );
  expect(absent.filter((file) => !read(file).includes('from "node:'))).toEqual([]);
});

describe.concurrent("all three formats compile", () => {
  test.for(ROWS)("on TypeScript %s with %s, %s, %s, %s", async ([version, target, dom, node, resolution]) => {
    const hasNode = node in NODE_TYPES;
    const project = `tsconfig.${[version, target, dom, node, resolution].join("-").replaceAll(" ", "-")}.json`;
    writeFiles(SPREAD, {
      [project]: {
        compilerOptions: {
          ...STRICT_FLAGS,
          ...(version === "5.4" && { isolatedDeclarations: undefined, erasableSyntaxOnly: undefined }),
          // Our declaration files must be checked too.
          skipLibCheck: false,
          skipDefaultLibCheck: true,
          allowImportingTsExtensions: true,
          target,
          lib: dom === "DOM" ? [target, "dom", "dom.iterable"] : [target],
          module: MODULES[resolution],
          moduleResolution: resolution,
          types: hasNode ? ["node"] : [],
          typeRoots: hasNode ? [NODE_TYPES[node]] : [],
        },
        files: FORMATS.flatMap((format) => [...rootsOf(format, hasNode), `maps-${format}.ts`]),
      },
    });
    const { code, output } = await attempt([process.execPath, COMPILERS[version], "-p", project], SPREAD);
    expect(output.split("\n").slice(0, 30).join("\n")).toBe("");
    expect(code).toBe(0);
  });
});
