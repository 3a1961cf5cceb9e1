import { describe, expect, test } from "vitest";
import { FORMATS } from "../../generator/config/config.js";
import { filesOf, generateSpread, SPREAD } from "./spread.js";
import { attempt, rootPackage, writeFiles } from "./tools.js";

// What typescript-eslint's guide gives a new project. Loading a module is `require` in CommonJS, by definition.
const CONFIG = `import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  ...typescript.configs.recommended,
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  { files: ["**/*.{mjs,cjs}"], languageOptions: { globals: (await import("globals")).default.node } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
];
`;

/** The JavaScript is the TypeScript less its types, so the classes of two types are enough of it. */
function filesToLint(format: string) {
  return filesOf(format).filter(
    (file) => format === "ts" || /\/(Long|Object|Fast|support-|index)/.test(file),
  );
}

describe.concurrent("the recommended lint rules pass", () => {
  test.for(FORMATS)("on the %s format", async (format) => {
    await generateSpread();
    const config = `eslint.${format}.config.js`;
    writeFiles(SPREAD, { [config]: CONFIG });
    const eslint = [rootPackage(".bin/eslint"), "--config", config, "--max-warnings", "0"];
    const { code, output } = await attempt([...eslint, ...filesToLint(format)], SPREAD);
    expect(output.split("\n").slice(0, 40).join("\n")).toBe("");
    expect(code).toBe(0);
  });
});
