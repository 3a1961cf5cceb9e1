import fs from "node:fs";
import { expect, it } from "vitest";
import { attempt, cachePath, ciPackage, rootPackage, writeFiles } from "../compat/tools.js";
import { renderSpecs } from "../support/structures.js";
import { STRICT_FLAGS } from "../support/type-check.js";

/** One test for the kind with each of the types. It uses TypeScript 7, which is many times as fast as the others. */
export function compiles(kind: string, types: string[], lib: string[] = []) {
  it(`compiles ${kind} ${types.join(", ")}`, async () => {
    const modules = renderSpecs(types.map((type) => `${kind} ${type}`));
    const compilerOptions = {
      ...STRICT_FLAGS,
      target: "es2020",
      lib: ["es2020", ...lib],
      module: "preserve",
      types: modules.some(({ source }) => source.includes('from "node:')) ? ["node"] : [],
      typeRoots: [rootPackage("@types")],
    };
    fs.mkdirSync(cachePath(), { recursive: true });
    const folder = fs.mkdtempSync(cachePath("matrix-"));
    writeFiles(folder, {
      "tsconfig.json": { compilerOptions },
      ...Object.fromEntries(modules.map(({ name, source }) => [`${name}.ts`, source])),
    });
    const outcome = await attempt([process.execPath, ciPackage("typescript-7/bin/tsc")], folder);
    expect(outcome, folder).toEqual({ code: 0, output: "" });
    fs.rmSync(folder, { recursive: true });
  });
}
