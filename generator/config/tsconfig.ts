import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { FuGenError } from "../errors.js";
import { ancestorsOf, isFile, reasonOf } from "../files.js";
import type { ImportExtension } from "../request.js";

type CompilerOptions = NonNullable<TsConfigResult["config"]["compilerOptions"]>;

/** How the project that compiles the output folder spells its relative imports. */
export function inferImportExtension(out: string): ImportExtension {
  const options = compilerOptionsFor(out);
  if (!options) return "js";
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return "ts";
  const resolution = options.moduleResolution?.toLowerCase() ?? "";
  if (resolution === "node16" || resolution === "nodenext") return "js";
  // Some bundlers and test runners do not look for X.ts when asked for X.js; all of them find X.
  return resolution === "bundler" || options.module?.toLowerCase() === "commonjs" ? "none" : "js";
}

/** Like an editor: the nearest project that includes the folder, or else the nearest with options. */
function compilerOptionsFor(out: string): CompilerOptions | undefined {
  const seen = new Set<string>();
  let fallback: TsConfigResult | undefined;
  for (const path of tsconfigsAbove(out)) {
    const projects = projectsFrom(path, seen);
    const owner = projects.find((project) => createFilesMatcher(project)(join(out, "index.ts")));
    if (owner) return owner.config.compilerOptions;
    fallback = projects.find(({ config }) => Object.keys(config.compilerOptions ?? {}).length > 0);
    if (fallback) break;
  }
  return fallback?.config.compilerOptions;
}

/** A project after those that it references, which own the files that both include. */
function projectsFrom(path: string, seen: Set<string>): TsConfigResult[] {
  if (seen.has(path) || !isFile(path)) return [];
  seen.add(path);
  try {
    const config = parseTsconfig(path);
    const referenced = (config.references ?? []).flatMap((reference) => {
      const target = resolve(dirname(path), reference.path);
      return projectsFrom(isFile(target) ? target : join(target, "tsconfig.json"), seen);
    });
    return [...referenced, { path, config }];
  } catch (error) {
    if (error instanceof FuGenError) throw error;
    const reason = reasonOf(error).replace(/\.$/, "");
    throw new FuGenError(
      `Cannot infer the import extension from ${path}: ${reason}. ` +
        "Mend that file, or pass --import-extension js, ts or none.",
    );
  }
}

/** Every project that may govern a file, with its `extends` resolved. Nothing when one cannot be read. */
export function projectsAround(file: string): TsConfigResult[] | undefined {
  const seen = new Set<string>();
  try {
    return tsconfigsAbove(dirname(file)).flatMap((path) => projectsFrom(path, seen));
  } catch {
    return undefined;
  }
}

/** Nearest first. */
export function tsconfigsAbove(folder: string): string[] {
  return ancestorsOf(folder)
    .map((ancestor) => join(ancestor, "tsconfig.json"))
    .filter(isFile);
}
