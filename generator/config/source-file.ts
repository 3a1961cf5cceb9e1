import { dirname, join, relative } from "node:path";
import { ancestorsOf } from "../base/files.js";
import { ask } from "../inputs/inputs.js";
import { resolvePath, type ConfigSource, type Refuse } from "./config.js";
import { quote } from "./wording.js";

/** The absolute path of one of the user's source files. `out` is the real path of the output folder. */
export function sourceFile(path: string, { directory }: ConfigSource, out: string, refuse: Refuse): string {
  const absolute = resolvePath(directory, path);
  // An import of "./ids.js" or "./ids" means ids.ts, and so it does here.
  const candidates = [absolute, absolute.replace(/\.([cm]?)js$/, ".$1ts"), `${absolute}.ts`];
  const file = candidates.find((candidate) => ask("isFile", candidate));
  if (file === undefined) return refuse(`There is no file ${quote(path)} in ${directory}. Check the path.`);
  return withinProject(file, [out, ask("realPath", directory)]);
}

/**
 * Resolves the links that lead to the project, which differ from run to run, and would show in the output's imports.
 * Those inside it, as in node_modules, stay as the user spelled them.
 */
export function withinProject(file: string, realFolders: readonly string[]): string {
  const shared = new Set(realFolders.flatMap((folder) => ancestorsOf(folder)));
  for (const folder of ancestorsOf(dirname(file))) {
    const real = ask("realPath", folder);
    if (shared.has(real)) return join(real, relative(folder, file));
  }
  return file;
}
