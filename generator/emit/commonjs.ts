import { ts } from "ts-morph";
import { FuGenError } from "../base/errors.js";
import { Edits, parse, walk } from "../module/syntax.js";

const LINE_WIDTH = 110;

const IMPORT_META: Readonly<Record<string, string>> = {
  "import.meta.url": 'require("node:url").pathToFileURL(__filename).href',
  "import.meta.dirname": "__dirname",
  "import.meta.filename": "__filename",
};

/**
 * Turns a template's ES module into CommonJS as a person would write it. The compiler's version reads every
 * import and exported constant through an object on each use.
 */
export function toCommonJs(javascript: string): string {
  const edits = new Edits(javascript);
  const exported: string[] = [];
  for (const statement of parse(javascript).statements) {
    if (ts.isImportDeclaration(statement)) {
      const { name, namedBindings } = statement.importClause ?? {};
      const patterns = [name?.text, namedBindings && patternOf(namedBindings)].filter(Boolean);
      const load = `require(${statement.moduleSpecifier.getText()});`;
      edits.replaceNode(
        statement,
        patterns.map((pattern) => `const ${pattern} = ${load}`).join("\n") || load,
      );
    } else if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause!;
      const from = statement.moduleSpecifier?.getText();
      if (ts.isNamespaceExport(clause)) exported.push(clause.name.text);
      else exported.push(...clause.elements.map((element) => (from ? element.name.text : exportOf(element))));
      edits.replaceNode(statement, from ? `const ${patternOf(clause)} = require(${from});` : "");
    } else if (
      ts.canHaveModifiers(statement) &&
      statement.modifiers?.[0]?.kind === ts.SyntaxKind.ExportKeyword
    ) {
      edits.replace(statement.getStart(), statement.getStart() + "export ".length);
      const declarations = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : [statement];
      exported.push(
        ...declarations.map((declaration) => (declaration as ts.NamedDeclaration).name!.getText()),
      );
    }
  }
  const parts = ['"use strict";', edits.toString().trim(), `module.exports = ${braced(exported)};`];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function patternOf(names: ts.NamedImportBindings | ts.NamedExportBindings): string {
  if (!("elements" in names)) return names.name.text;
  return braced(
    names.elements.map(
      ({ propertyName, name }) => (propertyName ? `${propertyName.text}: ` : "") + name.text,
    ),
  );
}

function exportOf({ propertyName, name }: ts.ExportSpecifier): string {
  return name.text + (propertyName ? `: ${propertyName.text}` : "");
}

function braced(items: readonly string[]): string {
  const inline = items.length === 0 ? "{}" : `{ ${items.join(", ")} }`;
  return inline.length <= LINE_WIDTH * 0.7 ? inline : `{\n${items.map((item) => `  ${item},\n`).join("")}}`;
}

/** Spells `import.meta` as CommonJS does. `name` is the module's, for the error. */
export function withoutImportMeta(source: string, name: string): string {
  if (!source.includes("import.meta")) return source;
  const edits = new Edits(source);
  walk(parse(source), (node) => {
    if (!ts.isMetaProperty(node) || node.keywordToken !== ts.SyntaxKind.ImportKeyword) return;
    const replacement = IMPORT_META[node.parent.getText()];
    if (replacement === undefined) {
      throw new FuGenError(
        `${name} uses ${node.parent.getText()}, which CommonJS lacks. Use the esm format.`,
      );
    }
    edits.replaceNode(node.parent, replacement);
  });
  return edits.toString();
}
