import { ts } from "ts-morph";
import { isAssignment } from "./parentheses.js";

/** A statement that does nothing but change a field, such as `this.version += 2;`. */
export interface FieldWrite {
  readonly statement: ts.Statement;
  readonly target: ts.PropertyAccessExpression;
  readonly value: ts.Expression | undefined;
}

/** What an assignment, `++` or `--` changes. */
export function changedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node)) return isAssignment(node) ? node.left : undefined;
  if (!ts.isPostfixUnaryExpression(node) && !ts.isPrefixUnaryExpression(node)) return undefined;
  const isStep = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);
  return isStep ? node.operand : undefined;
}

/** Whether it is the property on the left of a plain assignment. */
export function isOverwritten(node: ts.Node): boolean {
  const { parent } = node;
  const isPlain = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain && parent.left === node && ts.isPropertyAccessExpression(node);
}

export function fieldWriteOf(statement: ts.Node): FieldWrite | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const target = changedBy(expression);
  if (!target || !ts.isPropertyAccessExpression(target)) return undefined;
  return { statement, target, value: ts.isBinaryExpression(expression) ? expression.right : undefined };
}
