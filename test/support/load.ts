import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { nameOf } from "../../generator/catalog/structure.js";
import { loadSupport } from "../../generator/render/support/sources.js";
import { renderClasses, structureOf, type Settings } from "./structures.js";

const nodeRequire = createRequire(import.meta.url);
const bySource = new Map<string, unknown>();
const bySpec = new Map<string, unknown>();
const transformed = new Map<string, string>();

/** Many specs need the same module, such as the sorting functions of their type. */
function toCommonJS(source: string) {
  if (!transformed.has(source)) {
    transformed.set(source, transformSync(source, { loader: "ts", format: "cjs", target: "es2022" }).code);
  }
  return transformed.get(source)!;
}

function evaluate(name: string, sources: Map<string, string>) {
  const source = sources.get(name)!;
  // Support modules hold state that classes share, so each runs once, as it would in a project.
  const isSupport = name.startsWith("support-");
  if (isSupport && bySource.has(source)) return bySource.get(source);
  const module = { exports: {} };
  const require = (specifier: string) =>
    specifier.startsWith("./") ? evaluateOnce(specifier.slice(2, -3), sources) : nodeRequire(specifier);
  compileFunction(toCommonJS(source), ["module", "require"], { filename: `${name}.js` })(module, require);
  if (isSupport) bySource.set(source, module.exports);
  return module.exports;
}

const evaluated = new WeakMap<object, Map<string, unknown>>();

function evaluateOnce(name: string, sources: Map<string, string>) {
  const modules = evaluated.get(sources) ?? new Map();
  evaluated.set(sources, modules);
  if (!modules.has(name)) modules.set(name, evaluate(name, sources));
  return modules.get(name);
}

/** Generates and runs the specs together. Returns a function that gives a module's exports by its name. */
export function loadModules(specs: string[], settings?: Settings, edit?: (source: string) => string) {
  return loadRendered(renderClasses(specs, settings), edit);
}

export function loadRendered(classes, edit = (source: string) => source) {
  // Whole support modules serve every spec, so classes that are loaded apart still act as if they shared a folder.
  const modules = [...classes, ...loadSupport().modules.values()];
  const sources = new Map(modules.map((module) => [module.name, edit(module.source)]));
  return (name: string) => evaluateOnce(name, sources);
}

/** The class for a spec such as "map int:double", or the module for a kind that is functions. */
export function load(spec: string, settings?: Settings): Generated {
  const key = `${spec} ${settings?.segmentBits}`;
  if (!bySpec.has(key)) {
    const structure = structureOf(spec, settings);
    const exports = loadModules([spec], settings)(nameOf(structure));
    bySpec.set(key, structure.kind.functions ? exports : exports[nameOf(structure)]);
  }
  return bySpec.get(key);
}

/** Generated code has no types until it is generated. */
export type Generated = ReturnType<typeof JSON.parse>;
