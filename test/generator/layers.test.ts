import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT } from "./project.js";

const eslint = new ESLint({ cwd: ROOT });

async function complaintsAbout(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ messageId }) => messageId);
}

test.each([
  'import "PATH";',
  'import type { A } from "PATH"; export type B = A;',
  'export { a } from "PATH";',
  'export * from "PATH";',
  'await import("PATH");',
  "await import(`PATH`);",
  'export type B = import("PATH").A;',
])("the linter holds the direction of %s", async (code) => {
  const importing = (path) =>
    complaintsAbout("generator/render/operations/new.ts", code.replace("PATH", path));
  expect(await importing("../../module/module.js")).toEqual([]);
  expect(await importing("../tailor.js")).toEqual([]);
  expect(await importing("../../emit/emit.js")).toEqual(["backward"]);
  expect(await importing("../../run.js")).toEqual(["backward"]);
});

test("a new folder of the generator needs a place in the order", async () => {
  expect(await complaintsAbout("generator/new/file.ts", "export {};")).toEqual(["unlisted"]);
});
