import { join } from "node:path";
import { ts } from "ts-morph";
import { FuGenError } from "../base/errors.js";
import { tidyDeclarations } from "../module/compile.js";
import type { SourceModule } from "../module/module.js";
import { slashed } from "../user-code/project-host.js";
import { settingsFor } from "../user-code/project-settings.js";
import { UserProgram } from "../user-code/user-program.js";
import { withInternalNamesReserved } from "./reserved-names.js";

/** `transpileDeclaration` does not know these symbols, and would declare each method named by one twice. */
const KNOWN_SYMBOLS = `declare global {
    interface SymbolConstructor {
        readonly iterator: unique symbol;
        readonly asyncIterator: unique symbol;
        readonly toPrimitive: unique symbol;
        readonly dispose: unique symbol;
        readonly asyncDispose: unique symbol;
    }
}
`;

/** The declarations of one of `modules`, with its imports spelled as in its source. */
export function declarationsOf(module: SourceModule, modules: readonly SourceModule[], out: string): string {
  const stripInternal =
    module.origin === undefined || settingsFor(module.origin).options.stripInternal === true;
  const source = module.origin === undefined ? withInternalNamesReserved(module.source) : module.source;
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(source + KNOWN_SYMBOLS, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed, stripInternal },
    reportDiagnostics: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  return tidyDeclarations(
    diagnostics.length === 0
      ? outputText.replace(KNOWN_SYMBOLS, "")
      : inferDeclarations(module, modules, out, stripInternal),
  );
}

/** The slow way, for code that leaves the types of its exports to inference. */
function inferDeclarations(
  module: SourceModule,
  modules: readonly SourceModule[],
  out: string,
  stripInternal: boolean,
): string {
  const pathOf = ({ name }: SourceModule): string => slashed(join(out, `${name}.ts`));
  const { options, ambientFiles } = settingsFor(module.origin ?? pathOf(module));
  const program = new UserProgram(
    [pathOf(module)],
    { options: { ...options, declaration: true, emitDeclarationOnly: true, stripInternal }, ambientFiles },
    new Map(modules.map((other) => [pathOf(other), other.source])),
  );
  let text = "";
  const [error] = program.program.emit(
    program.file(pathOf(module)),
    (_, emitted) => (text = emitted),
  ).diagnostics;
  if (!error) return text;
  const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new FuGenError(`Cannot write the declarations of ${module.name}: ${reason} Annotate that export.`);
}
