import { readdirSync, readFileSync, type Dirent } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ancestorsOf, isFile, isScratchName, realPathOf, statOf } from "../base/files.js";

export interface Answers {
  isFile: boolean;
  isFolder: boolean;
  /** Nothing for what is no file, or cannot be read. */
  bytes: Uint8Array | undefined;
  realPath: string;
  subfolders: string[];
  /** The `.d.ts` files of a folder, less those that a source of the same name hides. */
  declarationFiles: string[];
  /** The files of a folder in which Prettier looks for its settings. */
  prettierFiles: string[];
}

export type Question = keyof Answers;

const PRETTIER_FILE = /^(\.prettierrc|prettier\.config\.|\.editorconfig$|package\.(json|yaml)$)/;

/**
 * All that a run may ask about a path of the user's project. None needs the compiler, so the cache and the watchers
 * can ask again. The output folder `out` counts as there already, so that creating it changes no answer.
 */
export const QUESTIONS: { readonly [Q in Question]: (path: string, out?: string) => Answers[Q] } = {
  isFile,
  isFolder: (path, out) => wayTo(out).includes(path) || (statOf(path)?.isDirectory() ?? false),
  bytes(path) {
    try {
      return isFile(path) ? readFileSync(path) : undefined;
    } catch {
      return undefined;
    }
  },
  realPath: (path) => realPathOf(path),
  subfolders(path, out) {
    const present = entriesOf(path)
      .filter((entry) => (entry.isSymbolicLink() ? statOf(join(path, entry.name)) : entry)?.isDirectory())
      .map(({ name }) => name);
    const foreseen = wayTo(out).filter((folder) => folder !== path && dirname(folder) === path);
    return [...new Set([...present, ...foreseen.map((folder) => basename(folder))])].sort();
  },
  declarationFiles(path) {
    const names = new Set(entriesOf(path).map(({ name }) => name));
    const isHidden = (name: string): boolean =>
      [".ts", ".tsx"].some((extension) => names.has(name.replace(/\.d\.ts$/, extension)));
    return [...names].filter((name) => name.endsWith(".d.ts") && !isHidden(name)).sort();
  },
  prettierFiles: (path) =>
    entriesOf(path)
      .map(({ name }) => name)
      .filter((name) => PRETTIER_FILE.test(name))
      .sort(),
};

function wayTo(out: string | undefined): string[] {
  return out === undefined ? [] : ancestorsOf(out);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isScratchName(name));
  } catch {
    return [];
  }
}
