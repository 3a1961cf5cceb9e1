import { ts } from "ts-morph";

export function parse(text: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile("module.ts", text, options, true);
}

/** Calls `visit` for every node under `node`, parents first. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  node.forEachChild((child) => {
    visit(child);
    walk(child, visit);
  });
}

/** Replacements in a text, by their places in the original. One inside an earlier one is dropped. */
export class Edits {
  readonly #text: string;
  readonly #edits: { start: number; end: number; text: string }[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  replace(start: number, end: number, text = ""): void {
    this.#edits.push({ start, end, text });
  }

  replaceNode(node: ts.Node, text = ""): void {
    this.replace(node.getStart(), node.end, text);
  }

  toString(): string {
    let result = "";
    let position = 0;
    for (const { start, end, text } of this.#edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      if (start < position) continue;
      result += this.#text.slice(position, start) + text;
      position = end;
    }
    return result + this.#text.slice(position);
  }
}

/** The strings and the parts of template literals that span lines, in which white space has a meaning. */
export function multilineLiteralsOf(file: ts.SourceFile): ts.Node[] {
  const literals: ts.Node[] = [];
  walk(file, (node) => {
    const isLiteral = ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node);
    if (isLiteral && node.getText(file).includes("\n")) literals.push(node);
  });
  return literals;
}

/** Rewrites a text, but for its literals that span lines. */
export function outsideLiterals(text: string, rewrite: (code: string) => string): string {
  // Most backticks are in doc comments, and parsing takes long.
  if (!/`|\\\n/.test(text.replace(/^ *(\/\*\*.*\*\/$|\* .*)/gm, ""))) return rewrite(text);
  let result = "";
  let position = 0;
  for (const literal of multilineLiteralsOf(parse(text))) {
    result += rewrite(text.slice(position, literal.getStart())) + literal.getText();
    position = literal.end;
  }
  return result + rewrite(text.slice(position));
}
