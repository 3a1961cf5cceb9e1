import { ts } from "ts-morph";
import { MARKER, withTypeName } from "./copy.js";
import type { Rewrite } from "./rewrite.js";

/** Puts the type in place of `$T`, in the names that specialised sources declare. */
export function renameMarked(rewrite: Rewrite): void {
  const { checker } = rewrite.surroundings.program;
  const isOurs = (symbol: ts.Symbol | undefined): boolean =>
    rewrite.homesOf(symbol).every((file) => rewrite.siblingOf(file));

  for (const node of rewrite.remaining()) {
    if (!ts.isMemberName(node) || !node.text.includes(MARKER)) continue;
    const { parent, text } = node;
    const renamed = withTypeName(text, rewrite.copy.type);
    const symbol = rewrite.symbolAt(node);
    const variable = isOurs(symbol) || isChosenHere(symbol) ? renamed : text;
    const memberOf = (owner: ts.Type | undefined): string =>
      isOurs(owner && checker.getPropertyOfType(checker.getNonNullableType(owner), text)) ? renamed : text;

    let replacement = variable;
    if (ts.isObjectLiteralElementLike(parent) && ts.isObjectLiteralExpression(parent.parent)) {
      if (parent.name === node) {
        const member = memberOf(checker.getContextualType(parent.parent));
        replacement = ts.isShorthandPropertyAssignment(parent) ? pair(member, variable) : member;
      }
    } else if (isShorthandBinding(node)) {
      replacement = pair(memberOf(checker.getTypeAtLocation(parent.parent)), variable);
    } else if (ts.isExportSpecifier(parent) && parent.propertyName && parent.name === node) {
      replacement = renamed;
    } else if (ts.isImportSpecifier(parent) && parent.propertyName === node) {
      replacement = isOurs(symbol) ? renamed : text;
    }

    if (variable === renamed && isCaptured(rewrite, node, renamed)) {
      rewrite.refuse(
        node,
        `${text} becomes ${renamed}, which this file uses for something else. Rename one.`,
      );
    } else if (replacement !== text) {
      rewrite.replace(node, replacement);
    }
  }
}

function pair(member: string, variable: string): string {
  return member === variable ? member : `${member}: ${variable}`;
}

/** In `import { add as add$T }` the name is this file's, though the function is not. */
function isChosenHere(symbol: ts.Symbol | undefined): boolean {
  const declaration = symbol?.declarations?.[0];
  return (
    declaration !== undefined && ts.isImportSpecifier(declaration) && declaration.propertyName !== undefined
  );
}

function isShorthandBinding(name: ts.Node): boolean {
  const { parent } = name;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return false;
  return parent.name === name && !parent.propertyName && !parent.dotDotDotToken;
}

/** Whether `node` declares a variable whose new name could shadow another, or be shadowed by it. */
function isCaptured(rewrite: Rewrite, node: ts.Node, renamed: string): boolean {
  const isVariable = (name: ts.Node): boolean => {
    if (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name) return false;
    const flags = rewrite.symbolAt(name)?.flags ?? 0;
    return (
      (flags & (ts.SymbolFlags.ModuleMember | ts.SymbolFlags.TypeParameter | ts.SymbolFlags.Alias)) !== 0
    );
  };
  return (
    rewrite.symbolAt(node)?.declarations?.[0] === node.parent &&
    isVariable(node) &&
    rewrite.nodes.some((other) => ts.isIdentifier(other) && other.text === renamed && isVariable(other))
  );
}
