import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { cachePath, once, ROOT, run } from "./tools.js";

/** What a build of the package reads. */
const SOURCES =
  "package.json package-lock.json tsconfig.json tsconfig.build.json schema.json LICENSE README.md generator templates .gitignore";

/** A folder outside the repository, where none of its packages can be found. It is removed after the test. */
export function scratchFolder({ onTestFinished }: TestContext) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fu-gen-compat-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function copySources(folder: string) {
  for (const name of SOURCES.split(" ").filter((name) => fs.existsSync(join(ROOT, name)))) {
    fs.cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
}

/** The path of the tarball. A copy is packed, so that nothing left in dist/ gets in. */
export const pack = once(async () => {
  const folder = cachePath("package");
  fs.rmSync(folder, { recursive: true, force: true });
  copySources(folder);
  fs.symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  await run("npm pack", folder);
  return join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
  );
});
