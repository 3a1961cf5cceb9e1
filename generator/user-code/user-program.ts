import path from "node:path";
import { fileURLToPath } from "node:url";
import { Project, ts } from "ts-morph";
import { projectHost, slashed } from "./project-host.js";
import type { ProjectSettings } from "./project-settings.js";

export const PLACEHOLDERS = "fu-gen/placeholders";

/** ts-morph keeps TypeScript's own declarations in memory, under this folder. */
const LIBRARY_FOLDER = "/node_modules/typescript/lib";
const library = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();

/** Parsing the libraries is most of the cost of a check, and watch mode checks again and again. */
const parsedDeclarations = new Map<string, ts.SourceFile>();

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
  private readonly overlay: Overlay;
  private readonly host: ts.CompilerHost;
  private readonly resolutions: ts.ModuleResolutionCache;

  constructor(roots: readonly string[], settings: ProjectSettings, overlay = new Map<string, string>()) {
    const { options, ambientFiles } = settings;
    this.overlay = new Overlay(overlay);
    this.host = createHost(this.overlay);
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
    const { resolvedModule } = ts.resolveModuleName(
      specifier,
      importer,
      options,
      this.host,
      this.resolutions,
    );
    return (
      resolvedModule && {
        ...resolvedModule,
        resolvedFileName: this.overlay.nameOf(resolvedModule.resolvedFileName),
      }
    );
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

/** Texts that stand in for files of the output folder, by their real paths. An import may reach them through a link. */
class Overlay {
  private readonly texts: ReadonlyMap<string, string>;
  private readonly folders: readonly string[];

  constructor(texts: ReadonlyMap<string, string>) {
    this.texts = texts;
    this.folders = [...new Set([...texts.keys()].map((name) => path.posix.dirname(name)))];
  }

  /** The real path for a file of the output folder, and any other path as it is. */
  nameOf(name: string): string {
    if (this.folders.length === 0) return name;
    const folder = projectHost.realpath(path.dirname(name));
    return this.folders.includes(folder) ? `${folder}/${path.basename(name)}` : name;
  }

  textOf(name: string): string | undefined {
    return this.texts.get(name) ?? this.texts.get(this.nameOf(name));
  }

  liesUnder(name: string): boolean {
    return this.folders.some((folder) => `${folder}/`.startsWith(`${projectHost.realpath(name)}/`));
  }
}

function createHost(overlay: Overlay): ts.CompilerHost {
  const readFile = (name: string): string | undefined =>
    name.startsWith(`${LIBRARY_FOLDER}/`)
      ? library.readFile(name)
      : (overlay.textOf(name) ?? projectHost.readFile(name));
  return {
    ...projectHost,
    readFile,
    fileExists: (name) => overlay.textOf(name) !== undefined || projectHost.fileExists(name),
    directoryExists: (name) => overlay.liesUnder(name) || projectHost.directoryExists(name),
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
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => undefined,
  };
}
