import { ts } from "ts-morph";
import { walk } from "../../module/syntax.js";
import { isMemberName } from "../names.js";

/** The node within which a declaration's name can be used. */
function scopeOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isBindingElement(declaration)) return scopeOf(declaration.parent.parent);
  if (ts.isFunctionExpression(declaration) || ts.isClassExpression(declaration)) return declaration;
  const { parent } = declaration;
  if (ts.isInferTypeNode(parent)) return ts.findAncestor(parent, ts.isConditionalTypeNode);
  if (!ts.isVariableDeclarationList(parent)) return parent;
  return ts.isVariableStatement(parent.parent) ? parent.parent.parent : parent.parent;
}

/**
 * The names that a top-level statement takes from around it. A local of the same name as another declaration must
 * not count: that declaration would be kept for nothing, which is an error under `noUnusedLocals`.
 */
export function freeNamesOf(statement: ts.Statement): Set<string> {
  const uses: ts.Identifier[] = [];
  const locals: { name: string; scope: ts.Node | undefined }[] = [];
  walk(statement, (node) => {
    if (!ts.isIdentifier(node) || isMemberName(node)) return;
    const { parent } = node;
    const isDeclared =
      (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
    if (isDeclared) locals.push({ name: node.text, scope: scopeOf(parent) });
    else uses.push(node);
  });
  const isLocal = (use: ts.Identifier): boolean =>
    locals.some(({ name, scope }) => name === use.text && ts.findAncestor(use, (node) => node === scope));
  return new Set(uses.filter((use) => !isLocal(use)).map(({ text }) => text));
}
