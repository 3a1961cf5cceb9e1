import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ancestorsOf, isFile, statOf } from "../files.js";
import type { Folder } from "./folder.js";
import { commit } from "./transaction.js";

/** A run that left the folder up to date. */
export interface CachedRun {
  /** The user's files that it read. */
  readonly inputs: readonly string[];
  readonly fileNames: readonly string[];
  /** Of all that decided its output, and of the folder as it left it. */
  readonly digest: string;
}

/** Several commands may share a folder. */
const RUNS_KEPT = 16;

let generatorDigest: string | undefined;

/**
 * Lets a run that has nothing to do end without loading the compiler. It holds digests only, so a lost or
 * damaged cache costs time and nothing else.
 */
export class RunCache {
  readonly #path: string | undefined;

  constructor(out: string) {
    const modules = ancestorsOf(dirname(out))
      .map((folder) => join(folder, "node_modules"))
      .find((folder) => statOf(folder)?.isDirectory());
    this.#path = modules && join(modules, ".cache", "fu-gen", `${digestOf([out]).slice(0, 16)}.json`);
    // Taken now, so that it describes the code that runs even if the package is replaced later.
    if (this.#path) generatorDigest ??= digestGenerator();
  }

  /** An earlier run with these settings, if neither its inputs nor the folder have changed since. */
  find(settings: unknown, folder: Folder): CachedRun | undefined {
    return this.#read().find(
      ({ inputs, fileNames, digest }) => digest === digestRun(settings, folder, inputs, fileNames),
    );
  }

  add(settings: unknown, folder: Folder, inputs: readonly string[], fileNames: readonly string[]): void {
    if (!this.#path) return;
    const run: CachedRun = { inputs, fileNames, digest: digestRun(settings, folder, inputs, fileNames) };
    try {
      commit([{ path: this.#path, content: JSON.stringify([run, ...this.#read()].slice(0, RUNS_KEPT)) }]);
    } catch {
      // node_modules may be read-only.
    }
  }

  #read(): CachedRun[] {
    const isList = (list: unknown): boolean =>
      Array.isArray(list) && list.every((item) => typeof item === "string");
    try {
      const runs: CachedRun[] = this.#path ? JSON.parse(readFileSync(this.#path, "utf8")) : [];
      return runs.filter((run) => isList(run.inputs) && isList(run.fileNames));
    } catch {
      return [];
    }
  }
}

function digestRun(
  settings: unknown,
  folder: Folder,
  inputs: readonly string[],
  fileNames: readonly string[],
): string {
  // A new file beside an input can change what an import means.
  const surroundings = new Set(inputs.map((input) => dirname(input)));
  return digestOf([
    JSON.stringify([generatorDigest, settings, inputs, fileNames, folder.foreign.toSorted()]),
    ...[...folder.generated.keys()].sort().flatMap((name) => [name, folder.generated.get(name)!]),
    ...[...inputs, ...surroundings].map(contentOf),
  ]);
}

function digestGenerator(): string {
  const folders = ["..", "../../templates"].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const libraries = ["ts-morph", "handlebars"].map((name) =>
    createRequire(import.meta.url).resolve(`${name}/package.json`),
  );
  return digestOf([...files.filter(isFile).sort(), ...libraries].flatMap((file) => [file, contentOf(file)]));
}

function contentOf(path: string): string | Uint8Array {
  try {
    return isFile(path) ? readFileSync(path) : readdirSync(path).sort().join("/");
  } catch {
    return "\0missing";
  }
}

function digestOf(parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}
