import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf } from "../base/digest.js";
import { ancestorsOf, isFile, statOf } from "../base/files.js";
import type { Inputs, Observation } from "../inputs/inputs.js";
import type { Folder } from "./folder.js";
import { commit } from "./transaction.js";

/** A run that left the folder up to date. */
interface CachedRun {
  readonly observations: readonly Observation[];
  readonly fileNames: readonly string[];
  /** Of those two, of the run's settings, and of the folder as it left it. */
  readonly digest: string;
}

/** Several commands may share a folder. */
const RUNS_KEPT = 16;

let generatorDigest: string | undefined;

/**
 * Lets a run that has nothing to do end without loading the compiler. It answers only when every question that an
 * earlier run asked of the project gets the same answer again. A lost or damaged cache costs time and nothing else.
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

  /** The files of an earlier run that nothing has outdated. `inputs` gains those of that run. */
  find(settings: unknown, folder: Folder, inputs: Inputs): readonly string[] | undefined {
    const runs = this.#read();
    const state = runs.length > 0 ? digestState(settings, folder) : "";
    return runs.find((run) => run.digest === digestRun(state, run) && inputs.adopt(run.observations))
      ?.fileNames;
  }

  add(settings: unknown, folder: Folder, inputs: Inputs, fileNames: readonly string[]): void {
    if (!this.#path) return;
    const run = { observations: inputs.observations(), fileNames };
    const runs = [{ ...run, digest: digestRun(digestState(settings, folder), run) }, ...this.#read()];
    try {
      commit([{ path: this.#path, content: JSON.stringify(runs.slice(0, RUNS_KEPT)) }]);
    } catch {
      // node_modules may be read-only.
    }
  }

  #read(): CachedRun[] {
    try {
      const runs: CachedRun[] = this.#path ? JSON.parse(readFileSync(this.#path, "utf8")) : [];
      return runs.filter((run) => typeof run.digest === "string");
    } catch {
      return [];
    }
  }
}

function digestRun(state: string, { observations, fileNames }: Omit<CachedRun, "digest">): string {
  return digestOf([state, JSON.stringify([observations, fileNames])]);
}

function digestState(settings: unknown, { generated, foreign }: Folder): string {
  return digestOf([
    JSON.stringify([generatorDigest, settings, foreign.toSorted()]),
    ...[...generated.keys()].sort().flatMap((name) => [name, generated.get(name)!]),
  ]);
}

function digestGenerator(): string {
  const folders = ["..", "../../templates"].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const manifestOf = (name: string, importer: string): string =>
    createRequire(importer).resolve(`${name}/package.json`);
  const morph = manifestOf("ts-morph", import.meta.url);
  // The compiler itself is in @ts-morph/common, which can be updated alone.
  const libraries = [morph, manifestOf("@ts-morph/common", morph), manifestOf("handlebars", import.meta.url)];
  return digestOf(
    [...files.filter(isFile).sort(), ...libraries].flatMap((file) => [file, readFileSync(file)]),
  );
}
