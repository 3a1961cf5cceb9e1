import path from "node:path";
import type { ts } from "ts-morph";

/** A path as messages show it. */
export function shownPath(file: string): string {
  return path.relative(process.cwd(), file) || ".";
}

/** `file:line:column`, which editors and terminals turn into a link. */
export function locationOf(file: ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return `${shownPath(file.fileName)}:${line + 1}:${character + 1}`;
}

/** The relative path from `folder` to `file`, as an import spells it. */
export function relativeSpecifier(folder: string, file: string): string {
  const relative = path.relative(folder, file).split(path.sep).join("/");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** Escapes what a URL would drop or misread in a path. A space is understood as it is, and bundlers need it so. */
export function escapeForUrl(file: string): string {
  return file.replace(/[%#?\t\n\r]/g, encodeURIComponent);
}

/** A relative specifier with the extension that a TypeScript file has at run time. */
export function importSpecifier(folder: string, file: string): string {
  return relativeSpecifier(folder, file)
    .replace(/\.d(\.\w+)\.ts$/, "$1")
    .replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
}
