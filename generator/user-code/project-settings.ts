import path from "node:path";
import { ts } from "ts-morph";
import { configHostFor, projectHost, slashed } from "./project-host.js";

/** How a file of the user's project is checked. */
export interface ProjectSettings {
  readonly options: ts.CompilerOptions;
  /** The project's own declaration files, which may declare globals that the file uses. */
  readonly ambientFiles: readonly string[];
}

/** The options that decide what code means and declares. Those about layout and style do not apply to our copies. */
const INHERITED = [
  ...["target", "lib", "types", "typeRoots", "configFilePath"],
  ...["baseUrl", "paths", "pathsBasePath", "rootDirs", "customConditions", "moduleSuffixes"],
  ...["allowJs", "allowArbitraryExtensions", "jsx", "jsxImportSource"],
  ...["experimentalDecorators", "useDefineForClassFields", "stripInternal"],
  ...["strict", "noImplicitAny", "noImplicitThis", "strictNullChecks", "strictFunctionTypes"],
  ...["strictBindCallApply", "strictPropertyInitialization", "strictBuiltinIteratorReturn"],
  ...["useUnknownInCatchVariables", "noUncheckedIndexedAccess", "exactOptionalPropertyTypes"],
];

/** The settings of the tsconfig that governs `file`, or TypeScript's defaults where there is none. */
export function settingsFor(file: string): ProjectSettings {
  const nearest = ts.findConfigFile(slashed(path.dirname(file)), projectHost.fileExists);
  const config =
    nearest === undefined ? undefined : (ownerOf(file, nearest, new Set()) ?? parse(nearest, file));
  const inherited = Object.entries(config?.options ?? {}).filter(([name]) => INHERITED.includes(name));
  const options: ts.CompilerOptions = {
    // What a tsconfig leaves out gets the most lenient default of the TypeScript versions in use.
    strict: config === undefined,
    types: ["*"],
    target: ts.ScriptTarget.ESNext,
    configFilePath: path.join(path.dirname(file), "tsconfig.json"),
    ...Object.fromEntries(inherited.filter(([, value]) => value !== undefined)),
    // Accepts every way of spelling an import that the other modes do.
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowImportingTsExtensions: true,
    noUncheckedSideEffectImports: false,
    skipLibCheck: true,
  };
  options.target = Math.max(options.target ?? 0, ts.ScriptTarget.ES2020);
  // The bundler mode lacks this condition of "exports" and "imports".
  if (config && resolvesAsNode(config.options))
    options.customConditions = ["node", ...(options.customConditions ?? [])];
  return { options, ambientFiles: config?.fileNames.filter((name) => name.endsWith(".d.ts")) ?? [] };
}

function resolvesAsNode({ module = ts.ModuleKind.None }: ts.CompilerOptions): boolean {
  return module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** The config, or the first of its references, that includes `file`. */
function ownerOf(file: string, configFile: string, seen: Set<string>): ts.ParsedCommandLine | undefined {
  if (seen.has(configFile)) return undefined;
  seen.add(configFile);
  const config = parse(configFile, file);
  if (config?.fileNames.some((name) => path.resolve(name) === file)) return config;
  for (const reference of config?.projectReferences ?? []) {
    const owner = ownerOf(file, ts.resolveProjectReferencePath(reference), seen);
    if (owner) return owner;
  }
  return undefined;
}

/** Errors are ignored: the config may be written for a newer TypeScript than the one that reads it here. */
function parse(configFile: string, file: string): ts.ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(configFile, undefined, configHostFor(file));
}
