import { beforeAll, describe, expect, test } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { generate } from "../../generator/index.js";
import { attempt, cachePath, ciPackage, rootPackage, writeFiles } from "./tools.js";

const FOLDER = cachePath("drop-in-types");
const COMPILERS = {
  "5.4": ciPackage("typescript-5.4/bin/tsc"),
  "6": rootPackage("typescript/bin/tsc"),
  "7": ciPackage("typescript-7/bin/tsc"),
};
const ROWS = Object.keys(COMPILERS).flatMap((version) => ["es2020", "esnext"].map((lib) => [version, lib]));

/** A shared table has no `delete`. */
const KEYED = KINDS.filter(({ name, shared }) => /(^|-)(map|set|lru)$/.test(name) && !shared);
/** A type as a config has it, as a class name has it, and as a type argument. */
const TYPES = [
  ["long", "Long", "bigint"],
  ["object", "Object", "Date"],
];

/** Each kind for each type, and the lines that compile only if it and its range views pass for the built-in class. */
const CASES = KEYED.flatMap(({ name: kind, suffix, requirements, sorted }) =>
  TYPES.map(([type, title, ts]) => {
    const isMap = requirements.length === 2;
    const family = isMap ? "Map" : "Set";
    const typeArguments = isMap ? `<${ts}, ${ts}>` : `<${ts}>`;
    const className = `${isMap ? `${title}2` : ""}${title}${suffix}${type === "object" ? typeArguments : ""}`;
    const values = sorted ? `ours, ours.head${family}(key)` : "ours";
    return {
      entry: isMap ? { kind, key: type, value: type } : { kind, element: type },
      use: `(ours: all.${className}, key: ${ts}): ${family}${typeArguments}[] => [${values}],`,
    };
  }),
);

beforeAll(async () => {
  await generate({ out: `${FOLDER}/out`, collections: CASES.map(({ entry }) => entry) });
  const uses = CASES.map(({ use }) => use).join("\n");
  writeFiles(FOLDER, {
    "uses.ts": `import type * as all from "./out/index.js";\nexport default [\n${uses}\n];`,
  });
});

describe.concurrent("every map is a Map, and every set a Set", () => {
  test.for(ROWS)("on TypeScript %s with lib %s", async ([version, lib]) => {
    const project = `tsconfig.${version}-${lib}.json`;
    const settings = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      target: "es2020",
      lib: [lib],
    };
    const compilerOptions = { ...settings, module: "preserve", moduleResolution: "bundler" };
    writeFiles(FOLDER, { [project]: { compilerOptions, files: ["uses.ts"] } });
    const outcome = await attempt([process.execPath, COMPILERS[version], "-p", project], FOLDER);
    expect(outcome).toEqual({ code: 0, output: "" });
  });
});
