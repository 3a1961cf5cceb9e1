import { ts } from "ts-morph";
import type { NumberType } from "../number-type.js";

/** The value of a signed numeric literal, or nothing for any other expression. */
export function literalValue(node: ts.Expression, type: NumberType): number | bigint | undefined {
  if (ts.isParenthesizedExpression(node)) return literalValue(node.expression, type);
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (ts.isNumericLiteral(node)) {
    // An integer type gets every digit that was written, also those that a double would lose.
    const digits = node.getText().replaceAll("_", "");
    const isExact = !type.numeric.floating && /^(\d+|0[box][\da-f]+)$/i.test(digits);
    return isExact ? BigInt(digits) : Number(node.text);
  }
  if (!ts.isPrefixUnaryExpression(node)) return undefined;
  const value = literalValue(node.operand, type);
  if (value === undefined || node.operator === ts.SyntaxKind.PlusToken) return value;
  return node.operator === ts.SyntaxKind.MinusToken ? -value : undefined;
}

/** Whether `literal` would parse differently from the call that it replaces: `1.toFixed()`, `-1 ** n`, `a--1`. */
export function needsParentheses(literal: string, call: ts.Node): boolean {
  const { parent } = call;
  if (ts.isNonNullExpression(parent)) return true;
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    return parent.expression === call;
  }
  if (!literal.startsWith("-")) return false;
  const isBase =
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken &&
    parent.left === call;
  return isBase || call.getSourceFile().text[call.getStart() - 1] === "-";
}

/** In code without semicolons, a statement that opens with `(` or `-` continues the one before it. */
export function wouldJoinPreviousLine(replacement: string, call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ts.isExpressionStatement);
  return /^[(-]/.test(replacement) && statement?.getStart() === call.getStart();
}
