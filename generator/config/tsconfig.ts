import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { parse } from "jsonc-parser";
import { decode } from "../base/encoding.js";
import { FuGenError } from "../base/errors.js";
import { ancestorsOf, reasonOf } from "../base/files.js";
import { ask } from "../inputs/inputs.js";
import type { ImportExtension } from "./request.js";

interface Project extends TsConfigResult {
  /** Why it could not be read in full. Its `config` then has only the lists that the file itself gives. */
  readonly fault?: string;
}

/** How the project that compiles the output folder spells its relative imports. Nothing if there is no project. */
export function inferImportExtension(out: string): ImportExtension | undefined {
  const project = projectFor(out);
  if (!project) return undefined;
  if (project.fault !== undefined) {
    throw new FuGenError(
      `Cannot infer the import extension from ${project.path}: ${project.fault}. ` +
        "Mend that file, or pass --import-extension js, ts or none.",
    );
  }
  const options = project.config.compilerOptions ?? {};
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return "ts";
  const resolution = String(options.moduleResolution).toLowerCase();
  if (resolution === "node16" || resolution === "nodenext") return "js";
  // Some bundlers and test runners do not look for X.ts when asked for X.js; all of them find X.
  return resolution === "bundler" || String(options.module).toLowerCase() === "commonjs" ? "none" : "js";
}

/** Like an editor: the nearest project that includes the folder, or else the nearest with options. */
function projectFor(out: string): Project | undefined {
  const seen = new Set<string>();
  for (const folder of ancestorsOf(out)) {
    const projects = projectsFrom(join(folder, "tsconfig.json"), seen);
    const root = projects.at(-1);
    const owners = projects.filter((project) => mayInclude(project, join(out, "index.ts")));
    const isSound = ({ fault }: Project): boolean => fault === undefined;
    const hasOptions = ({ config }: Project): boolean => Object.keys(config.compilerOptions ?? {}).length > 0;
    const project =
      owners.find((owner) => owner !== root && isSound(owner)) ??
      // A broken project with no list of its own may inherit one, so the root has the better claim.
      owners.find((owner) => owner === root || owner.config.include) ??
      owners[0] ??
      projects.find((other) => (isSound(other) ? hasOptions(other) : other === root));
    if (project) return project;
  }
  return undefined;
}

function mayInclude(project: Project, file: string): boolean {
  try {
    return createFilesMatcher(project)(file) !== undefined;
  } catch {
    // Its lists are not lists of paths, which TypeScript takes as no lists.
    return ancestorsOf(file).includes(dirname(project.path));
  }
}

/** A project after those that it references, which own the files that both include. */
function projectsFrom(path: string, seen: Set<string>): Project[] {
  if (seen.has(path) || !ask("isFile", path)) return [];
  seen.add(path);
  const project = readProject(path);
  const referenced = [project.config.references].flat().flatMap((reference) => {
    if (typeof reference?.path !== "string") return [];
    const target = resolve(dirname(path), reference.path);
    return projectsFrom(ask("isFile", target) ? target : join(target, "tsconfig.json"), seen);
  });
  return [...referenced, project];
}

function readProject(path: string): Project {
  try {
    return { path, config: parseTsconfig(path, new ReadLog()) };
  } catch (error) {
    const { files, include, exclude, references } = Object(
      parse(decode(ask("bytes", path) ?? new Uint8Array()).text),
    );
    const config = { files, include, exclude, references };
    return { path, config, fault: reasonOf(error).replace(/\.$/, "") };
  }
}

/** get-tsconfig reads the disk itself, but looks in its cache first. The keys tell which files have a say. */
class ReadLog extends Map<string, string> {
  override get(key: string): string | undefined {
    const [, sought] = /^existsSync:(.+)$/s.exec(key) ?? [];
    if (sought) ask("isFile", sought);
    const [, read] = /^readFileSync:(.+):utf8$/s.exec(key) ?? [];
    const bytes = read ? ask("bytes", read) : undefined;
    return bytes ? decode(bytes).text : super.get(key);
  }
}
