import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type BuildOptions, type Plugin } from "esbuild";
import type { Suite } from "./suite.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CHILD = join(ROOT, "bench/harness/child.ts");
const JAVASCRIPT: BuildOptions = {
  absWorkingDir: ROOT,
  platform: "node",
  format: "esm",
  target: "es2022",
  logLevel: "silent",
};

export interface SuiteFile {
  readonly name: string;
  readonly path: string;
}

/** A suite as plain JavaScript. */
export interface Program {
  readonly child: string;
  readonly suiteUrl: string;
}

export function findSuites(folder: "suites" | "large"): SuiteFile[] {
  const directory = join(ROOT, "bench", folder);
  return (existsSync(directory) ? readdirSync(directory).sort() : [])
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ name: basename(file, ".ts"), path: join(directory, file) }));
}

const cacheOf = ({ name }: SuiteFile): string => join(ROOT, "bench/.cache", name);
const generatedOf = ({ name }: SuiteFile): string => join(ROOT, "bench/generated", name);

/** A suite imports the very classes that it asks for, so it is first read with a stand-in for every export. */
const standInForGenerated: Plugin = {
  name: "stand-in",
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/generated\// }, ({ path }) => ({ path, namespace: "stand-in" }));
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, () => ({
      contents: `const anything = new Proxy(function () {}, { get: () => anything });
        module.exports = Object.create(anything);`,
    }));
  },
};

/** Reads what a suite declares, without its generated code. Its contenders cannot run from this copy. */
export async function describeSuite(file: SuiteFile): Promise<Suite> {
  const outfile = join(cacheOf(file), "description.mjs");
  const plugins = [standInForGenerated];
  await build({
    ...JAVASCRIPT,
    entryPoints: [file.path],
    bundle: true,
    packages: "external",
    plugins,
    outfile,
  });
  return ((await import(pathToFileURL(outfile).href)) as { default: Suite }).default;
}

export async function generateFor(file: SuiteFile, suite: Suite): Promise<void> {
  if (!suite.generate) return;
  const { generate } = await import("../../generator/index.js");
  await generate({ ...suite.generate, out: generatedOf(file) });
}

/** Strips the types file by file. A bundle would turn top-level constants into variables, which is slower. */
export async function compileSuite(file: SuiteFile): Promise<Program> {
  const outdir = join(cacheOf(file), "program");
  const { metafile } = await build({
    ...JAVASCRIPT,
    entryPoints: [file.path, CHILD],
    bundle: true,
    packages: "external",
    metafile: true,
    write: false,
    outdir,
  });
  rmSync(outdir, { recursive: true, force: true });
  await build({ ...JAVASCRIPT, entryPoints: Object.keys(metafile.inputs), outbase: ROOT, outdir });
  const compiled = (source: string): string => join(outdir, relative(ROOT, source)).replace(/\.ts$/, ".js");
  return { child: compiled(CHILD), suiteUrl: pathToFileURL(compiled(file.path)).href };
}
