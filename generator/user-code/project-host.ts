import path from "node:path";
import { ts } from "ts-morph";
import { decode } from "../base/encoding.js";
import { ask } from "../inputs/inputs.js";

/** A path as TypeScript spells it. */
export function slashed(file: string): string {
  return file.split(path.sep).join("/");
}

/** The user's disk, for the compiler. Unlike `ts.sys`, it tells the cache and the watchers what was read. */
export const projectHost = {
  readFile(name: string): string | undefined {
    const bytes = ask("bytes", name);
    return bytes && decode(bytes).text;
  },
  fileExists: (name: string): boolean => ask("isFile", name),
  directoryExists: (name: string): boolean => ask("isFolder", name),
  getDirectories: (name: string): string[] => ask("subfolders", name),
  realpath: (name: string): string => slashed(ask("realPath", name)),
  getCurrentDirectory: (): string => process.cwd(),
} satisfies ts.ModuleResolutionHost;

type MatchFiles = (
  root: string,
  extensions: readonly string[],
  excludes: readonly string[] | undefined,
  includes: readonly string[],
  useCaseSensitiveFileNames: boolean,
  currentDirectory: string,
  depth: number | undefined,
  entriesOf: (folder: string) => { files: string[]; directories: string[] },
  realpath: (name: string) => string,
) => string[];

/** What `ts.sys.readDirectory` calls. The compiler exports it, and ts-morph uses it, but its types leave it out. */
const { matchFiles } = ts as unknown as { matchFiles: MatchFiles };

/** Reads a tsconfig as if `file` were its only source, so that adding other sources outdates nothing. */
export function configHostFor(file: string): ts.ParseConfigFileHost {
  const { useCaseSensitiveFileNames } = ts.sys;
  const entriesOf = (folder: string): { files: string[]; directories: string[] } => ({
    files: [
      ...ask("declarationFiles", folder),
      ...(path.resolve(folder) === path.dirname(file) ? [path.basename(file)] : []),
    ],
    directories: ask("subfolders", folder),
  });
  return {
    ...projectHost,
    useCaseSensitiveFileNames,
    readDirectory: (root, extensions, excludes, includes, depth) =>
      matchFiles(
        root,
        extensions,
        excludes,
        includes,
        useCaseSensitiveFileNames,
        process.cwd(),
        depth,
        entriesOf,
        projectHost.realpath,
      ),
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
}
