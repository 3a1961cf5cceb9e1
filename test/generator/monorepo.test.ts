// Follows "Monorepos" in the manual, with the files that it shows.
import { execFileSync } from "node:child_process";
import ts from "typescript";
import { expect, test } from "vitest";
import { blocksOf, readPage } from "../docs/markdown.js";
import { Project } from "./project.js";

const PRICE = "packages/billing/price.ts";

const samplesOf = (path) =>
  blocksOf(readPage("docs/build-integration.md"))
    .filter(({ code }) => code.startsWith(`// ${path}\n`))
    .map(({ code }) => code.slice(code.indexOf("\n")));

const [takingClass, takingMap] = samplesOf(PRICE);

const callerWith = (specifier) => `import { Int2DoubleOpenHashMap } from "${specifier}";
import { priceOf } from "../billing/price.js";
export const price: number = priceOf(new Int2DoubleOpenHashMap([[7, 1.5]]), 7);`;

async function monorepoWith(files) {
  const shared = ["packages/collections/fu-gen.json", "packages/collections/package.json"];
  const project = new Project({
    "package.json": { type: "module" },
    ...Object.fromEntries(shared.map((path) => [path, samplesOf(path)[0]])),
    ...files,
  });
  project.symlink("node_modules/@shop/collections", "packages/collections");
  await project.succeed("", "packages/collections");
  await project.succeed("--map int:double --format esm --out own", "packages/cart");
  return project;
}

/** Compiles the cart and what it imports. */
function errorsIn(project) {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2020.d.ts"],
    types: [],
    skipLibCheck: true,
  };
  const program = ts.createProgram([project.path("packages/cart/main.ts")], options);
  program.emit();
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

test.each([
  ["a shared package", takingClass, "@shop/collections"],
  ["Map in a signature", takingMap, "./own/index.mjs"],
])("%s lets one package pass a map to another", async (_, callee, specifier) => {
  const project = await monorepoWith({ [PRICE]: callee, "packages/cart/main.ts": callerWith(specifier) });
  expect(errorsIn(project)).toEqual([]);
  const script = 'import("./packages/cart/main.js").then(({ price }) => console.log(String(price)))';
  expect(execFileSync(process.execPath, ["-e", script], { cwd: project.root, encoding: "utf8" })).toBe(
    "1.5\n",
  );
});

test("two copies of a class are not assignable to each other", async () => {
  const project = await monorepoWith({
    [PRICE]: takingClass,
    "packages/cart/main.ts": callerWith("./own/index.mjs"),
  });
  expect(errorsIn(project)).toEqual([expect.stringContaining("separate declarations of a private property")]);
});
