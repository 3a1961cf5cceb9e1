import ts from "typescript";
import { STRICT_FLAGS } from "../support/type-check.js";
import { ROOT, type Project } from "./project.js";

/** The compiler's own declarations and Node's, which every program parses alike. */
const libraries = new Map<string, ts.SourceFile | undefined>();

/** The complaints about the project's files that `roots` reach, under the strictest flags and with no DOM. */
export function compileErrors(project: Project, roots: string[], { hasNode = false } = {}) {
  const options: ts.CompilerOptions = {
    ...STRICT_FLAGS,
    skipLibCheck: false,
    target: ts.ScriptTarget.ES2020,
    lib: ["lib.es2020.d.ts"],
    module: ts.ModuleKind.Preserve,
    types: hasNode ? ["node"] : [],
    typeRoots: [`${ROOT}/node_modules/@types`],
  };
  const isOwn = (path: string) => !path.includes("/node_modules/");
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (isOwn(path)) return parse(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, parse(path, ...rest));
    return libraries.get(path);
  };
  const program = ts.createProgram(
    roots.map((name) => project.path(name)),
    options,
    host,
  );
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => isOwn(fileName))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return [...program.getOptionsDiagnostics(), ...diagnostics].map(
    ({ file, messageText }) =>
      `${file?.fileName.slice(project.root.length + 1)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}
