// Turns a contract suite into one file that any JavaScript engine can run, with its classes generated beforehand.
import { basename, dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { nameOf } from "../../generator/catalog/structure.js";
import { javascriptOf } from "../../generator/emit/javascript.js";
import { load } from "../support/load.js";
import { renderSpecs, structureOf, type Settings } from "../support/structures.js";
import { cachePath, writeFiles } from "./tools.js";

const SHIM = join(import.meta.dirname, "runtime/vitest.ts");

type Request = [spec: string, settings?: Settings];

/** Bundles with the shim for vitest, and with `source` for test/support/load.ts. */
function bundle(source: string, options: BuildOptions) {
  const replaceLoad: Plugin = {
    name: "load",
    setup: (bundler) =>
      bundler.onLoad({ filter: /test.support.load\.ts$/ }, () => ({ contents: source, loader: "js" })),
  };
  return build({
    bundle: true,
    alias: { vitest: SHIM },
    // `npm test` runs a spread of each suite, and leaves the rest to these bundles.
    define: { "process.env.FULL_MATRIX": '"1"' },
    plugins: [replaceLoad],
    target: "es2023",
    ...options,
  });
}

/** Defines the suite's tests without running them, to see what it loads. */
async function requestsOf(suite: string) {
  const { outputFiles } = await bundle("export const load = recordLoad;", {
    entryPoints: [suite],
    write: false,
  });
  const requests: Request[] = [];
  const recordLoad = (...request: Request) => {
    requests.push(request);
    return load(...request);
  };
  // The bundled matchers must not share their global state with the real vitest.
  compileFunction(outputFiles![0].text, ["recordLoad", "globalThis"])(recordLoad, Object.create(null));
  return requests;
}

/** Generates the classes as JavaScript, and gives the source of a `load` that looks them up. */
function pregenerate(requests: Request[], folder: string) {
  const outOf = (settings?: Settings) => join(folder, `segments-${settings?.segmentBits ?? "default"}`);
  for (const [out, settings] of new Map(requests.map(([, settings]) => [outOf(settings), settings]))) {
    const specs = requests.filter(([, own]) => outOf(own) === out).map(([spec]) => spec);
    const files = renderSpecs(specs, settings).map((module) => [
      `${module.name}.js`,
      javascriptOf(module, "esm"),
    ]);
    writeFiles(out, Object.fromEntries(files));
  }
  const lines = requests.map(([spec, settings], index) => {
    const structure = structureOf(spec, settings);
    const name = nameOf(structure);
    const binding = structure.kind.functions ? `* as loaded${index}` : `{ ${name} as loaded${index} }`;
    return `import ${binding} from ${JSON.stringify(join(outOf(settings), `${name}.js`))};
      loaded.set("${spec} ${settings?.segmentBits}", loaded${index});`;
  });
  return `const loaded = new Map();
    ${lines.join("\n")}
    export function load(spec, settings) {
      const found = loaded.get(spec + " " + settings?.segmentBits);
      if (!found) throw new Error('Call load("' + spec + '") outside the test, so that it can be generated beforehand.');
      return found;
    }`;
}

/** Gives the path of a module that defines the suite's tests, and exports `runTests`. */
export async function bundleSuite(suite: string) {
  const folder = cachePath("suites", basename(dirname(suite)), basename(suite, ".contract.test.ts"));
  const outfile = join(folder, "suite.mjs");
  const contents = `export { runTests } from "vitest";
    import ${JSON.stringify(suite)};`;
  const loadSource = pregenerate(await requestsOf(suite), folder);
  await bundle(loadSource, { stdin: { contents, resolveDir: import.meta.dirname }, format: "esm", outfile });
  return outfile;
}
