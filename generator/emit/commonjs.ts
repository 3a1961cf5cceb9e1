import { ts } from "ts-morph";
import { FuGenError } from "../base/errors.js";
import { Edits, parse, walk } from "../module/syntax.js";

const IMPORT_META: Readonly<Record<string, string>> = {
  "import.meta.url": 'require("node:url").pathToFileURL(__filename).href',
  "import.meta.dirname": "__dirname",
  "import.meta.filename": "__filename",
};

/**
 * Binds each imported name once. Left to itself, the compiler reads it from its module at every use, as
 * `(0, support_1.check)(key)`, which is hard to read and counts against V8's limits on inlining. Our modules have no
 * cycles and reassign no export, so they need no live bindings.
 */
export function bindImports(file: ts.SourceFile, edits: Edits): void {
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    const bindings = ts.isImportDeclaration(statement)
      ? statement.importClause?.namedBindings
      : statement.exportClause;
    if (!bindings || !statement.moduleSpecifier) continue;
    const values = ("elements" in bindings ? [...bindings.elements] : [bindings]).filter(
      (binding) => !ts.isTypeOnlyImportOrExportDeclaration(binding),
    );
    if (values.length === 0) continue;
    const patterns = values.map((value) => value.getText().replace(" as ", ": "));
    const target = "elements" in bindings ? `{ ${patterns.join(", ")} }` : bindings.name.text;
    const lines = [`const ${target} = require(${statement.moduleSpecifier.getText()});`];
    if (ts.isExportDeclaration(statement))
      lines.push(`export { ${values.map(({ name }) => name.text).join(", ")} };`);
    edits.replaceNode(statement, lines.join("\n"));
  }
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
