import { beforeAll, describe, expect, test } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { moduleNamesOf } from "../../generator/catalog/structure.js";
import { FORMATS } from "../../generator/config/config.js";
import { EXTENSIONS } from "../../generator/module/formats.js";
import { filesOf, generateSpread, SPREAD, structuresIn } from "./spread.js";
import { attempt, ciPackage, rootPackage, writeFiles } from "./tools.js";

/** One module of each kind. Each `turn` takes other types, and so do neighbouring kinds, which share their text. */
function modulesOf(format: string, turn: number) {
  return KINDS.flatMap((kind, row) => {
    const structures = structuresIn(format).filter((structure) => structure.kind === kind);
    return moduleNamesOf(structures[(row + turn) % structures.length]);
  });
}

const sharedFilesOf = (format: string) => filesOf(format).filter((file) => /\/(support-|index)/.test(file));

async function expectSilence(command: string[]) {
  const { code, output } = await attempt(command, SPREAD);
  expect(output.split("\n").slice(0, 60).join("\n")).toBe("");
  expect(code).toBe(0);
}

/** `configs` is source text, and follows ESLint's own recommended rules. */
function expectEslintSilent(name: string, configs: string, files: string[]) {
  const config = `eslint.${name}.config.js`;
  writeFiles(SPREAD, {
    [config]: `import js from "@eslint/js";
      import globals from "globals";
      import typescript from "typescript-eslint";
      export default [js.configs.recommended, { linterOptions: { reportUnusedDisableDirectives: "error" } }, ${configs}];`,
  });
  return expectSilence([rootPackage(".bin/eslint"), "--config", config, "--max-warnings", "0", ...files]);
}

beforeAll(generateSpread);

describe.concurrent("the output passes", () => {
  // Rules that need types are too slow for the whole spread, so each setting takes every other kind.
  test.for([true, false])("strict-type-checked, with noUncheckedIndexedAccess %s", async (isSet) => {
    const modules = modulesOf("ts", Number(isSet)).filter((_, index) => index % 2 === Number(isSet));
    const files = [...modules.map((name) => `ts/${name}.ts`), ...sharedFilesOf("ts")];
    const project = `tsconfig.lint-${isSet}.json`;
    const compilerOptions = {
      strict: true,
      noUncheckedIndexedAccess: isSet,
      target: "es2022",
      module: "nodenext",
      types: ["node"],
      allowImportingTsExtensions: true,
      noEmit: true,
    };
    writeFiles(SPREAD, { [project]: { compilerOptions, files } });
    const parser = `{ languageOptions: { parserOptions: { project: "${project}", tsconfigRootDir: import.meta.dirname } } }`;
    await expectEslintSilent(`strict-${isSet}`, `...typescript.configs.strictTypeChecked, ${parser}`, files);
  });

  test("Biome's recommended rules, in every file of every format", async () => {
    // In declarations, `export {}` is not useless: it keeps the other names private.
    const linter = { rules: { complexity: { noUselessEmptyExport: "off" } } };
    writeFiles(SPREAD, { "biome.json": { overrides: [{ includes: ["**/*.d.*"], linter }] } });
    // This reporter prints notices too, and nothing else.
    await expectSilence([ciPackage(".bin/biome"), "lint", "--reporter=github", ...FORMATS]);
  });

  test("ESLint's own rules in JavaScript, with no plugin", async () => {
    const files = (["esm", "cjs"] as const).flatMap((format, turn) => [
      ...modulesOf(format, turn).map((name) => `${format}/${name}${EXTENSIONS[format].code}`),
      ...sharedFilesOf(format).filter((file) => file.endsWith("js")),
    ]);
    await expectEslintSilent("plain", "{ languageOptions: { globals: globals.node } }", files);
  });

  // These leave the rules that the files turn off alone, so a directive of the wrong form would count as unused.
  test("typescript-eslint's recommended rules, in declarations too", async () => {
    const files = FORMATS.flatMap(filesOf).filter((file) =>
      /\/(Int2DoubleOpenHashMap|IntBinIO|support-|index)/.test(file),
    );
    // Loading a module is `require` in CommonJS, by definition.
    const configs = `...typescript.configs.recommended, { languageOptions: { globals: globals.node } },
      { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } }`;
    await expectEslintSilent("recommended", configs, files);
  });
});
