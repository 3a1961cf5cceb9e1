import { ts } from "ts-morph";
import { declaredName, hasModifier, isHidden } from "../usage.js";

/** The names of the types and base classes that a user of the declaration sees. */
export function namesInSignature(statement: ts.Statement): string[] {
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    if (isHidden(node) || (ts.isClassElement(node) && hasModifier(node, ts.SyntaxKind.ProtectedKeyword)))
      return;
    if (ts.isTypeReferenceNode(node)) names.push(node.typeName.getText());
    if (ts.isExpressionWithTypeArguments(node)) names.push(node.expression.getText());
    const { initializer, body } = node as { initializer?: ts.Node; body?: ts.Node };
    node.forEachChild((child) => {
      if (child !== initializer && child !== body) visit(child);
    });
  };
  visit(statement);
  return names;
}

/** The names in the signatures of a file's exports, and of the file's own types that those mention. */
export function namesInPublicSignatures({ statements }: ts.SourceFile): Set<string> {
  const isExported = (statement: ts.Statement): boolean =>
    hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  const names = new Set(statements.filter(isExported).flatMap(namesInSignature));
  for (const name of names) {
    const declarations = statements.filter(
      (statement) => !isExported(statement) && declaredName(statement) === name,
    );
    for (const mentioned of declarations.flatMap(namesInSignature)) names.add(mentioned);
  }
  return names;
}
