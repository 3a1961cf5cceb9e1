import { ts } from "ts-morph";
import { Edits, outsideTemplates, parse, walk } from "./syntax.js";

/** The printer drops blank lines but keeps comments. */
const BLANK_LINE = "//fu-gen:blank";

/** Compiles any TypeScript, with its enums, namespaces and decorators, to JavaScript that keeps its paragraphs. */
export function compile(source: string, format: "esm" | "cjs", project: ts.CompilerOptions): string {
  const { outputText } = ts.transpileModule(markBlankLines(source), {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: format === "cjs" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext,
      newLine: ts.NewLineKind.LineFeed,
      useDefineForClassFields: project.useDefineForClassFields ?? false,
      experimentalDecorators: project.experimentalDecorators ?? false,
    },
  });
  return outsideTemplates(outputText, (code) =>
    halveIndents(code).replace(new RegExp(` *${BLANK_LINE}`, "g"), ""),
  );
}

/** Lays out the compiler's declarations with a blank line above each comment. */
export function tidyDeclarations(declarations: string): string {
  return outsideTemplates(declarations, (code) =>
    halveIndents(code)
      .replace(/([^{\n])\n( *\/\*\*)/g, "$1\n\n$2")
      .replace(/\n\}\n(?=\S)/g, "\n}\n\n"),
  );
}

function markBlankLines(source: string): string {
  const edits = new Edits(source);
  walk(parse(source), (node) => {
    if (!ts.isStatement(node) && !ts.isClassElement(node)) return;
    const gap = /^(?: *\/\/.*)?\n(?=[ \t]*\n)/.exec(source.slice(node.pos, node.getStart()));
    if (!gap) return;
    const position = node.pos + gap[0].length;
    edits.replace(position, position, BLANK_LINE);
  });
  return edits.toString();
}

/** The printer indents by four. An odd space is the one before the star of a comment. */
function halveIndents(code: string): string {
  return code.replace(/(?<=\n)(?: {4})+/g, (indent) => indent.slice(indent.length / 2));
}
