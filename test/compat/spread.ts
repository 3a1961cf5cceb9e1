// A project that has every kind of the kind table, in every format.
import fs from "node:fs";
import { join } from "node:path";
import type { ElementType } from "../../generator/catalog/element-type.js";
import { KINDS, type Kind } from "../../generator/catalog/kinds.js";
import { refusalOf, type Structure } from "../../generator/catalog/structure.js";
import { findType, TYPES } from "../../generator/catalog/types.js";
import { FORMATS } from "../../generator/config/config.js";
import { RECORDS } from "../support/records.js";
import { entryOf, structureOf, typeNamed } from "../support/structures.js";
import { cachePath, FU_GEN, once, run, writeFiles } from "./tools.js";

export const SPREAD = cachePath("spread");

const NAMED = { UserId: "int", Stamp: "long", Status: "ubyte", Email: "string" };
const NAMED_SOURCE = `export type UserId = number & { readonly brand: "UserId" };
export type Stamp = bigint & { readonly brand: "Stamp" };
export type Status = 1 | 2 | 3;
export type Email = string & { readonly brand: "Email" };
`;

const builtIn = (names: string) => names.split(" ").map((name) => findType(name)!);

/** Types that make the templates take different branches. Every kind gets one from each group that it can take. */
const GROUPS: ElementType[][] = [
  TYPES.filter((type) => type.ts === "number" || type.ts === "boolean"),
  builtIn("long double ulong"),
  builtIn("object string reference"),
  Object.entries(NAMED).map(([name, as]) => ({
    form: "named",
    name,
    title: name,
    base: findType(as)!,
    from: "",
  })),
  Object.keys(RECORDS).map(typeNamed),
];

/** What programs/ uses, and the kinds that take too few of the groups to reach every format. */
const FIXED = [
  ...["map int:double", "btree-map string:long", "list double", "parallel-sort int", "bin-io int"],
  ...["dictionary string", "dictionary bytes"],
];

/** The groups rotate with the kind's row, so that all types occur. A value comes from another group than its key. */
function structuresOf(kind: Kind, row: number): Structure[] {
  const choices = kind.requirements.map((refuses, position) =>
    GROUPS.map((group) => group.filter((type) => !refuses(type)))
      .filter((group) => group.length > 0)
      .map((group) => group[(row + position) % group.length]),
  );
  const count = Math.max(1, ...choices.map((types) => types.length));
  return Array.from({ length: count }, (_, index) => ({
    kind,
    types: choices.map((types, position) => types[(index + position * (row + 1)) % types.length]),
  })).filter((structure) => !refusalOf(structure));
}

const ROTATING = KINDS.flatMap(structuresOf);

/** `ts` has them all. The other two are made from it by one route, so they take turns. */
export function structuresIn(format: string): Structure[] {
  const isTaken = (structure: Structure, index: number) =>
    format === "ts" || structure.types.length === 0 || index % 2 === Number(format === "cjs");
  return [...ROTATING.filter(isTaken), ...FIXED.map((spec) => structureOf(spec))];
}

const configOf = (format: string) => ({
  format,
  out: format,
  importExtension: "ts",
  records: RECORDS,
  types: Object.fromEntries(Object.entries(NAMED).map(([name, as]) => [name, { from: "ids.ts", as }])),
  specialize: [{ source: "sum.ts", types: ["int", "long"] }],
  collections: structuresIn(format).map(entryOf),
});

/** Writes the folders ts/, esm/ and cjs/. */
export const generateSpread = once(async () => {
  writeFiles(SPREAD, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { module: "nodenext" }, files: ["ids.ts"] },
    "ids.ts": NAMED_SOURCE,
    "sum.ts": fs.readFileSync(join(import.meta.dirname, "programs/sum.ts"), "utf8"),
    ...Object.fromEntries(FORMATS.map((format) => [`${format}.json`, configOf(format)])),
  });
  await Promise.all(FORMATS.map((format) => run([...FU_GEN, "--config", `${format}.json`], SPREAD)));
});

/** The paths of a format's files, from the project's folder. */
export const filesOf = (format: string) =>
  fs.readdirSync(join(SPREAD, format)).map((name) => `${format}/${name}`);
