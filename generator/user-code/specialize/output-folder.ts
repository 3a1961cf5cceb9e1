import path from "node:path";
import { ts } from "ts-morph";
import type { Request } from "../../config/request.js";
import { EXTENSIONS } from "../../module/formats.js";
import { indexModule } from "../../module/index-module.js";
import type { SourceModule } from "../../module/module.js";
import { slashed } from "../project-host.js";

const EARLIER_INDEX = "index.earlier";

export function pathIn(out: string, name: string, extension = ".ts"): string {
  return slashed(path.join(out, name + extension));
}

/**
 * The output folder as the run will leave it, as texts by path. A source may use collections that the same
 * run writes, so it cannot be checked against the disk.
 */
export function foreseeFolder(
  { out, format }: Request,
  modules: readonly SourceModule[],
): Map<string, string> {
  const { code, types } = EXTENSIONS[format];
  const files = new Map(modules.map(({ name, source }) => [pathIn(out, name), source]));

  // Flags add to the index, so what it exports today stays. It is no input: the cache knows the whole folder.
  const index = indexModule(new Map(modules.map(({ name, exports }) => [name, exports])));
  files.set(pathIn(out, EARLIER_INDEX), ts.sys.readFile(pathIn(out, index.name, types)) ?? "export {};");
  files.set(pathIn(out, index.name), `${index.source}export * from "./${EARLIER_INDEX}.js";\n`);

  if (format !== "ts") {
    for (const { name } of [...modules, index]) {
      files.set(pathIn(out, name, code.replace("js", "ts")), `export * from "./${name}.js";\n`);
    }
  }
  return files;
}
