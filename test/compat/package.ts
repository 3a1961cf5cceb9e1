import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { cachePath, once, ROOT, run, writeFiles } from "./tools.js";

/** What a build of the package reads. */
const SOURCES =
  "package.json package-lock.json tsconfig.json tsconfig.build.json schema.json LICENSE README.md docs examples generator templates .gitignore";

/** A folder outside the repository, where none of its packages can be found. It is removed after the test. */
export function scratchFolder({ onTestFinished }: TestContext) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fu-gen-compat-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function copySources(folder: string) {
  // Another test may be building an example meanwhile.
  const filter = (path: string) => !/\/(dist|node_modules)$/.test(path);
  for (const name of SOURCES.split(" ").filter((name) => fs.existsSync(join(ROOT, name)))) {
    fs.cpSync(join(ROOT, name), join(folder, name), { recursive: true, filter });
  }
}

/** What running an example leaves behind. It must not be shipped. */
export const LEFTOVERS = ["dist/main.js", "node_modules/a/index.js", "package-lock.json"].map(
  (name) => `examples/prebuild/${name}`,
);

/** The path of the tarball. A copy is packed, so that nothing left in dist/ gets in. */
export const pack = once(async () => {
  const copy = cachePath("package");
  try {
    copySources(copy);
    writeFiles(copy, Object.fromEntries(LEFTOVERS.map((name) => [name, ""])));
    fs.symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
    const output = await run("npm pack --silent --pack-destination ..", copy);
    return cachePath(output.trim());
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
});
