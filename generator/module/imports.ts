import { ts } from "ts-morph";
import { walk } from "./syntax.js";

/** Stands for every export of a module that is taken as a whole, and so may be used in any way. */
export const ALL = "*";

/** One export that a file takes from another. */
export interface Import {
  readonly specifier: string;
  /** As the other file exports it, or `ALL`. */
  readonly name: string;
  /** What the importing file calls it, if it binds it to a name. */
  readonly local?: string;
}

type Taken = Omit<Import, "specifier">;

/**
 * What a file of any format takes by `import`, `export ... from`, `require` or `import()`, from the modules whose
 * specifiers start with `prefix`.
 */
export function importsOf(file: ts.SourceFile, prefix: string): Import[] {
  const imports: Import[] = [];
  const end = file.text.lastIndexOf(prefix);
  const visit = (node: ts.Node): void => {
    if (node.pos > end) return;
    if (!ts.isStringLiteralLike(node) || !node.text.startsWith(prefix)) return node.forEachChild(visit);
    for (const taken of takenBy(node.parent)) imports.push({ specifier: node.text, ...taken });
  };
  visit(file);
  return imports;
}

/** `holder` is the parent of a string. Nothing is taken unless that string is a specifier. */
function takenBy(holder: ts.Node): Taken[] {
  if (ts.isImportDeclaration(holder)) {
    const bindings = holder.importClause?.namedBindings;
    if (!bindings) return [{ name: ALL }];
    if (ts.isNamespaceImport(bindings)) return takenThrough(bindings.name);
    return bindings.elements.map(({ propertyName, name }) => ({
      name: (propertyName ?? name).text,
      local: name.text,
    }));
  }
  if (ts.isExportDeclaration(holder)) {
    const clause = holder.exportClause;
    if (!clause || ts.isNamespaceExport(clause)) return [{ name: ALL }];
    return clause.elements.map(({ propertyName, name }) => ({ name: (propertyName ?? name).text }));
  }
  if (ts.isLiteralTypeNode(holder) && ts.isImportTypeNode(holder.parent)) {
    let first = holder.parent.qualifier;
    while (first && ts.isQualifiedName(first)) first = first.left;
    return [{ name: first?.text ?? ALL }];
  }
  if (ts.isExternalModuleReference(holder)) return takenThrough(holder.parent.name);
  if (!ts.isCallExpression(holder)) return [];
  if (holder.expression.kind === ts.SyntaxKind.ImportKeyword) return [{ name: ALL }];
  return ts.isIdentifier(holder.expression) && holder.expression.text === "require" ? takenFrom(holder) : [];
}

/** What is taken by the uses of a name that stands for a whole module. */
function takenThrough(binding: ts.Identifier): Taken[] {
  const taken: Taken[] = [];
  walk(binding.getSourceFile(), (node) => {
    if (ts.isIdentifier(node) && node.text === binding.text && node !== binding) {
      taken.push({ name: memberOf(node) ?? ALL });
    }
  });
  return taken.length > 0 ? taken : [{ name: ALL }];
}

function takenFrom(call: ts.CallExpression): Taken[] {
  if (!ts.isVariableDeclaration(call.parent)) return [{ name: memberOf(call) ?? ALL }];
  const target = call.parent.name;
  if (ts.isIdentifier(target)) return takenThrough(target);
  if (ts.isArrayBindingPattern(target)) return [{ name: ALL }];
  return target.elements.map(({ dotDotDotToken, propertyName, name }) => {
    const key = propertyName ?? name;
    return { name: !dotDotDotToken && ts.isIdentifier(key) ? key.text : ALL };
  });
}

/** The name after the dot, if one follows the node. */
function memberOf(node: ts.Node): string | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.expression === node) return parent.name.text;
  return ts.isQualifiedName(parent) && parent.left === node ? parent.right.text : undefined;
}
