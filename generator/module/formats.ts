import type { Format } from "../config/request.js";

/** The extensions of the file that runs and of the file that holds the types. */
export const EXTENSIONS: Readonly<Record<Format, { code: string; types: string }>> = {
  ts: { code: ".ts", types: ".ts" },
  esm: { code: ".mjs", types: ".d.mts" },
  cjs: { code: ".cjs", types: ".d.cts" },
};

/** The format of the module that a file name or a specifier with this ending stands for. */
export function formatOfExtension(extension: string): Format {
  if (/\.m[jt]s$/.test(extension)) return "esm";
  return /\.c[jt]s$/.test(extension) ? "cjs" : "ts";
}

export function moduleNameOf(fileName: string): string {
  return fileName.replace(/(\.d)?\.[cm]?[jt]s$/, "");
}

/** Whether this is the name of a support module, of this release or another. No class's name has a hyphen. */
export function isSupportName(name: string): boolean {
  return /^support-[a-z\d-]+$/.test(name);
}

export function isSupportFile(fileName: string, format: Format): boolean {
  return isSupportName(moduleNameOf(fileName)) && formatOfExtension(fileName) === format;
}
