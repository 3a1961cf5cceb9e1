import { ts } from "ts-morph";
import { Edits, parse } from "../module/syntax.js";
import { narrowInternals } from "./internals.js";
import { layOut } from "./layout.js";
import { wrapLongSignature } from "./long-signatures.js";
import { isNeedless } from "./parentheses.js";
import { declaredName, hasModifier, usageOf } from "./usage.js";

/** Something that a template may use without importing it. */
export interface Importable {
  readonly from: string;
  readonly isType: boolean;
}

export interface Tailored {
  readonly source: string;
  /** The specifiers of the modules that it imports. */
  readonly imports: readonly string[];
  readonly exports: readonly { readonly name: string; readonly isType: boolean }[];
}

const IMPORT_LINE_WIDTH = 110;

function exportsOf(statements: readonly ts.Statement[]): Tailored["exports"] {
  const exported = new Map<string, boolean>();
  for (const statement of statements) {
    const name = hasModifier(statement, ts.SyntaxKind.ExportKeyword) && declaredName(statement);
    if (name)
      exported.set(name, ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement));
  }
  return [...exported].map(([name, isType]) => ({ name, isType }));
}

export function importStatement(from: string, specifiers: string[]): string {
  const bare = (specifier: string): string => specifier.replace(/^type /, "");
  const typesOnly = specifiers.every((specifier) => specifier.startsWith("type "));
  const sorted = specifiers.toSorted((a, b) => (bare(a).toLowerCase() < bare(b).toLowerCase() ? -1 : 1));
  const names = typesOnly ? sorted.map(bare) : sorted;
  const statement = (list: string): string => `import ${typesOnly ? "type " : ""}{${list}} from "${from}";\n`;
  const oneLine = statement(` ${names.join(", ")} `);
  return oneLine.length <= IMPORT_LINE_WIDTH ? oneLine : statement(`\n  ${names.join(",\n  ")},\n`);
}

/** Removes a statement or a member. The blank line before it stays, for whatever follows in its group. */
export function cutWithComments(node: ts.Node, edits: Edits): void {
  edits.replace(node.pos + (node.getSourceFile().text.startsWith("\n\n", node.pos) ? 1 : 0), node.end);
}

function tidyBlankLines(source: string): string {
  return source
    .replace(/[ \t]+$/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/\{\n\n/g, "{\n")
    .replace(/\n\n(?= *\})/g, "\n")
    .replace(/^\n+|\n+$/g, "");
}

/**
 * Makes an expanded template read as if written for its types: drops what nothing uses, writes the imports
 * for what is left, and formats it. Templates may hold named imports only.
 */
export function tailor(source: string, importables: ReadonlyMap<string, Importable>): Tailored {
  const file = parse(source);
  const { unused, freeNames, valueNames } = usageOf(file);
  const imports = new Map<string, string[]>();
  const addImport = (from: string, specifier: string, isType: boolean): void => {
    imports.set(from, [...(imports.get(from) ?? []), isType ? `type ${specifier}` : specifier]);
  };
  for (const name of freeNames) {
    const importable = importables.get(name);
    if (importable) addImport(importable.from, name, importable.isType || !valueNames.has(name));
  }

  const edits = new Edits(source);
  narrowInternals(file, unused, edits);
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) {
      for (const specifier of (node.importClause?.namedBindings as ts.NamedImports).elements) {
        const from = (node.moduleSpecifier as ts.StringLiteral).text;
        const isType = ts.isTypeOnlyImportDeclaration(specifier) || !valueNames.has(specifier.name.text);
        if (!unused.has(specifier)) addImport(from, specifier.getText().replace(/^type /, ""), isType);
      }
      edits.replaceNode(node);
    } else if (unused.has(node)) {
      cutWithComments(node, edits);
    } else {
      if (ts.isParenthesizedExpression(node) && isNeedless(node)) {
        edits.replace(node.getStart(), node.getStart() + 1);
        edits.replace(node.end - 1, node.end);
      }
      wrapLongSignature(node, edits);
      ts.forEachChild(node, visit);
    }
  };
  ts.forEachChild(file, visit);

  const rank = (from: string): string => `${from.startsWith(".") ? 1 : 0}${from}`;
  const sources = [...imports.keys()].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  const importLines = sources.map((from) => importStatement(from, imports.get(from) ?? [])).join("");
  return {
    source: layOut(`${tidyBlankLines(`${importLines}\n${edits.toString()}`)}\n`),
    imports: sources,
    exports: exportsOf(file.statements.filter((statement) => !unused.has(statement))),
  };
}
