import { ts } from "ts-morph";
import { parse, walk } from "../module/syntax.js";

// ESLint's rules are configured, not disabled: it reports a disable comment for a rule that found nothing as unused.

interface Directive {
  readonly line: string;
  isCalledFor(node: ts.Node): boolean;
}

const IN_BOUNDS = "the value is known to exist, and a check costs time";

const DIRECTIVES: readonly Directive[] = [
  {
    line: `/* eslint @typescript-eslint/no-non-null-assertion: "off" -- ${IN_BOUNDS} */`,
    isCalledFor: ts.isNonNullExpression,
  },
  {
    line: '/* eslint @typescript-eslint/no-unnecessary-type-assertion: "off" -- noUncheckedIndexedAccess needs them */',
    isCalledFor: (node) =>
      (ts.isNonNullExpression(node) || ts.isAsExpression(node)) &&
      ts.isElementAccessExpression(node.expression),
  },
  {
    line: `// biome-ignore-all lint/style/noNonNullAssertion: ${IN_BOUNDS}`,
    isCalledFor: ts.isNonNullExpression,
  },
  {
    line: "// biome-ignore-all lint/suspicious/noSelfCompare: it is the quickest test for NaN",
    isCalledFor: isSelfComparison,
  },
];

function isSelfComparison(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return false;
  const { EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;
  const { left, operatorToken, right } = node;
  const isEquality = [EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken].includes(operatorToken.kind);
  return isEquality && left.getText() === right.getText();
}

/**
 * Turns off the lint rules that the code breaks for its speed or for the strict compiler flags, and no others.
 * JavaScript has no assertions, so it names no rule of a plugin that the project may not have for it.
 */
export function withLintDirectives(code: string): string {
  const called = new Set<Directive>();
  walk(parse(code), (node) => {
    for (const directive of DIRECTIVES) if (directive.isCalledFor(node)) called.add(directive);
  });
  const lines = DIRECTIVES.filter((directive) => called.has(directive)).map(({ line }) => line);
  return lines.length > 0 ? `${lines.join("\n")}\n\n${code}` : code;
}
