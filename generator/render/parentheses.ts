import { ts } from "ts-morph";

const { SyntaxKind } = ts;

const LOGICAL = new Set([SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken]);
const COMPARING = new Set([
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.LessThanToken,
]);

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
}

/** Whether any expression may stand there bare. */
function standsAlone(node: ts.Node): boolean {
  const parent = node.parent;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) return isAssignment(parent) && parent.right === node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  return (
    ts.isReturnStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isParenthesizedExpression(parent)
  );
}

/** Operations bracket what they write, to be safe anywhere. A person would leave these brackets out. */
export function isNeedless(node: ts.ParenthesizedExpression): boolean {
  const { expression, parent } = node;
  if (node.getText().includes("\n")) return false;
  if (ts.isCallExpression(expression)) return !ts.isNewExpression(parent) || parent.expression !== node;
  if (!ts.isBinaryExpression(expression)) return standsAlone(node);
  const operator = expression.operatorToken.kind;
  if (isAssignment(expression) || operator === SyntaxKind.CommaToken) return false;
  if (ts.isArrowFunction(parent)) return !expression.getText().startsWith("{");
  const inCondition =
    ts.isConditionalExpression(parent) ||
    (ts.isBinaryExpression(parent) && LOGICAL.has(parent.operatorToken.kind));
  return standsAlone(node) || (inCondition && COMPARING.has(operator));
}
