import { ts } from "ts-morph";
import { Edits, multilineLiteralsOf, outsideLiterals, parse, walk } from "./syntax.js";

/** The printer drops blank lines, but keeps comments. */
const BLANK_LINE = "//fu-gen:blank";
const BLANK_LINES = new RegExp(` *${BLANK_LINE}`, "g");

const LINE_WIDTH = 110;

/** Changes a source before it is compiled. All share one parse, which costs a third as much as compiling. */
export type Preparation = (file: ts.SourceFile, edits: Edits) => void;

/** The one route from TypeScript to JavaScript. The result keeps the source's paragraphs and comments. */
export function compile(
  source: string,
  options: ts.CompilerOptions = {},
  preparations: readonly Preparation[] = [],
): string {
  const file = parse(source);
  const edits = new Edits(source);
  for (const prepare of [...preparations, markBlankLines]) prepare(file, edits);
  const { outputText } = ts.transpileModule(edits.toString(), {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      newLine: ts.NewLineKind.LineFeed,
      ...options,
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const hasLiteralToSpare = multilineLiteralsOf(file).length > 0;
  return (
    hasLiteralToSpare ? outsideLiterals(outputText, tidyJavaScript) : tidyJavaScript(outputText)
  ).trimStart();
}

function tidyJavaScript(code: string): string {
  return wrapImports(joinClauses(halveIndents(code)))
    .replace(BLANK_LINES, "")
    .replace(/\{\n\n+/g, "{\n")
    .replace(/\n{3,}/g, "\n\n");
}

/** Lays out the compiler's declarations with a blank line above each comment. */
export function tidyDeclarations(declarations: string): string {
  return outsideLiterals(declarations, (code) =>
    halveIndents(code)
      .replace(/([^{\n])\n( *\/\*\*)/g, "$1\n\n$2")
      .replace(/\n\}\n(?=\S)/g, "\n}\n\n"),
  );
}

function markBlankLines(file: ts.SourceFile, edits: Edits): void {
  walk(file, (node) => {
    if (!ts.isStatement(node) && !ts.isClassElement(node)) return;
    const gap = /^(?: *\/\/.*)?\n(?=[ \t]*\n)/.exec(file.text.slice(node.pos, node.getStart(file)));
    if (!gap) return;
    const position = node.pos + gap[0].length;
    edits.replace(position, position, BLANK_LINE);
  });
}

/** The printer indents by four. An odd space is the one before the star of a comment. */
function halveIndents(code: string): string {
  return code.replace(/(?<=\n)(?: {4})+/g, (indent) => indent.slice(indent.length / 2));
}

/** The printer starts a line for every `else`, and for the one statement of an `if` or a loop. No comment is joined. */
function joinClauses(code: string): string {
  return code
    .replace(/^( *\})\n *(?=(?:else|catch|finally)\b)/gm, "$1 ")
    .replace(
      /^( *)((?:(?:else )?if|for|while) \(.*\)|else)\n\1 {2}(\S.*;)$/gm,
      (lines, indent, head, body) => {
        const line = `${indent}${head} ${body}`;
        return line.length <= LINE_WIDTH && !/\/[/*]/.test(line) ? line : lines;
      },
    );
}

function wrapImports(code: string): string {
  return code.replace(
    /^(import|const) \{ ([\w$:, ]+?),? \}( from .*| = require.*)$/gm,
    (line, keyword, names, source) =>
      line.length <= LINE_WIDTH ? line : `${keyword} {\n  ${names.replaceAll(", ", ",\n  ")},\n}${source}`,
  );
}
