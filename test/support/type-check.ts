import ts from "typescript";
import { renderSpecs, type Settings } from "./structures.js";

export const STRICT_FLAGS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noFallthroughCasesInSwitch: true,
  verbatimModuleSyntax: true,
  isolatedDeclarations: true,
  erasableSyntaxOnly: true,
  declaration: true,
  skipLibCheck: true,
  noEmit: true,
};

interface CheckSettings extends Settings {
  /** More modules to check beside the generated ones, by name. They import those as "./Name.js". */
  extra?: Record<string, string>;
  lib?: string;
}

/** The compiler's and Node's declarations, which every program parses with the same options. */
const libraries = new Map<string, ts.SourceFile | undefined>();

/** The compiler's complaints about the specs' code under the strictest flags, each with its line. */
export function typeErrors(specs: string[], settings: CheckSettings = {}): string[] {
  const modules = renderSpecs(specs, settings).map((module) => [module.name, module.source]);
  const folder = `${import.meta.dirname}/virtual`;
  const files = new Map(
    [...modules, ...Object.entries(settings.extra ?? {})].map(([name, text]) => [
      `${folder}/${name}.ts`,
      text,
    ]),
  );
  const options: ts.CompilerOptions = {
    ...STRICT_FLAGS,
    target: ts.ScriptTarget.ES2020,
    lib: [`lib.${settings.lib ?? "es2020"}.d.ts`],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [...files.values()].some((text) => text.includes('from "node:')) ? ["node"] : [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path === folder || ts.sys.directoryExists(path);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (files.has(path)) return parse(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, parse(path, ...rest));
    return libraries.get(path);
  };
  // As in tsc itself: no error comes from the comments of a TypeScript file.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  return ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host)).map((diagnostic) => {
    const { file, start = 0, messageText } = diagnostic;
    const line = file?.getLineAndCharacterOfPosition(start).line ?? 0;
    const where = `${file?.fileName.replace(`${folder}/`, "")}:${line + 1}`;
    return `${where} ${ts.flattenDiagnosticMessageText(messageText, " ")} | ${file?.text.split("\n")[line].trim()}`;
  });
}
