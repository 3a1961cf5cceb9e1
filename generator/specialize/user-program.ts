import path from "node:path";
import { fileURLToPath } from "node:url";
import { Project, ts } from "ts-morph";
import type { ProjectSettings } from "./project-settings.js";

export const PLACEHOLDERS = "fu-gen/placeholders";

/** ts-morph keeps TypeScript's own declarations in memory, under this folder. */
const LIBRARY_FOLDER = "/node_modules/typescript/lib";
const library = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();

/** Parsing the libraries is most of the cost of a check, and watch mode checks again and again. */
const parsedDeclarations = new Map<string, ts.SourceFile>();

/** A path as TypeScript spells it. */
export function slashed(file: string): string {
  return file.split(path.sep).join("/");
}

/** This package's own placeholders, so that the project need not have fu-gen installed. */
export const placeholdersModule = ts.resolveModuleName(
  "../placeholders.js",
  slashed(fileURLToPath(import.meta.url)),
  { moduleResolution: ts.ModuleResolutionKind.Bundler },
  ts.sys,
).resolvedModule;

/** Files of the user's project, with the files of `overlay` (path to text) laid over the disk. */
export class UserProgram {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  private readonly host: ts.CompilerHost;
  private readonly resolutions: ts.ModuleResolutionCache;

  constructor(roots: readonly string[], settings: ProjectSettings, overlay = new Map<string, string>()) {
    const { options, ambientFiles } = settings;
    this.host = createHost(overlay);
    this.resolutions = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
    this.host.resolveModuleNameLiterals = (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: this.resolve(text, importer, options) }));
    this.program = ts.createProgram([...ambientFiles, ...roots.map(slashed)], options, this.host);
    this.checker = this.program.getTypeChecker();
  }

  file(name: string): ts.SourceFile | undefined {
    return this.program.getSourceFile(slashed(name));
  }

  resolve(
    specifier: string,
    importer: string,
    options = this.program.getCompilerOptions(),
  ): ts.ResolvedModuleFull | undefined {
    if (specifier === PLACEHOLDERS) return placeholdersModule;
    return ts.resolveModuleName(specifier, importer, options, this.host, this.resolutions).resolvedModule;
  }

  /** What a symbol stands for, through any number of imports and exports. */
  target(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  exportsOf(file: ts.SourceFile): ts.Symbol[] {
    const symbol = this.checker.getSymbolAtLocation(file);
    return symbol ? this.checker.getExportsOfModule(symbol) : [];
  }
}

function createHost(overlay: ReadonlyMap<string, string>): ts.CompilerHost {
  const readFile = (name: string): string | undefined =>
    overlay.get(name) ?? (name.startsWith(LIBRARY_FOLDER) ? library : ts.sys).readFile(name);
  return {
    readFile,
    fileExists: (name) => overlay.has(name) || ts.sys.fileExists(name),
    directoryExists: (name) =>
      ts.sys.directoryExists(name) || [...overlay.keys()].some((file) => file.startsWith(`${name}/`)),
    getDirectories: (name) => ts.sys.getDirectories(name),
    realpath: (name) => ts.sys.realpath?.(name) ?? name,
    getSourceFile(name, parseOptions) {
      const text = readFile(name);
      if (text === undefined) return undefined;
      if (!/\.d\.[cm]?ts$/.test(name)) return ts.createSourceFile(name, text, parseOptions, true);
      let file = parsedDeclarations.get(name);
      if (file?.text !== text) {
        file = ts.createSourceFile(name, text, parseOptions);
        parsedDeclarations.set(name, file);
      }
      return file;
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getDefaultLibLocation: () => LIBRARY_FOLDER,
    getDefaultLibFileName: (options) => `${LIBRARY_FOLDER}/${ts.getDefaultLibFileName(options)}`,
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => undefined,
  };
}
