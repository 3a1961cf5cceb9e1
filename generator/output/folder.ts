import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FuGenError } from "../base/errors.js";
import { codeOf, isScratchName, reasonOf } from "../base/files.js";
import { isGenerated } from "../emit/header.js";

/** What the output folder holds before a run. */
export interface Folder {
  readonly path: string;
  /** The texts of the files that have fu-gen's header, by name. */
  readonly generated: ReadonlyMap<string, string>;
  /** The names of everything else, which is the user's. */
  readonly foreign: readonly string[];
}

/** A copy such as `X.ts.bak` or `X.ts.orig` has the header too, but is the user's. */
const OUTPUT_NAME = /\.(ts|[cm]js|d\.[cm]ts)$/;

export function readFolder(path: string): Folder {
  const generated = new Map<string, string>();
  const foreign: string[] = [];
  try {
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (isScratchName(entry.name)) continue;
      const text = entry.isFile() && OUTPUT_NAME.test(entry.name) ? readText(join(path, entry.name)) : "";
      if (isGenerated(text)) generated.set(entry.name, text);
      else foreign.push(entry.name);
    }
  } catch (error) {
    if (codeOf(error) === "ENOENT") return { path, generated, foreign };
    const problem =
      codeOf(error) === "ENOTDIR"
        ? "a file is in the way. Move it, or choose another output folder"
        : `${reasonOf(error)}. Check its path, and the permissions of the folder and its files`;
    throw new FuGenError(`Cannot use the output folder ${path}: ${problem}.`, 1, { cause: error });
  }
  return { path, generated, foreign };
}

function readText(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    // Another run has just removed it.
    if (codeOf(error) === "ENOENT") return "";
    throw error;
  }
}
