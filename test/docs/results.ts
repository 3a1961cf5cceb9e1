import ts from "typescript";

const MARK = /\/\/ *=> */;

/** Turns each `expression; // => literal` into an assertion. */
export function withResultsChecked(code: string): string {
  const file = ts.createSourceFile("main.ts", code, ts.ScriptTarget.Latest, true);
  let checked = "";
  let copied = 0;
  const visit = (node: ts.Node): void => {
    const rest = code.slice(node.end).split("\n", 1)[0];
    const [before, literal] = rest.split(MARK);
    if (!ts.isExpressionStatement(node) || literal === undefined || before.trim() !== "")
      return ts.forEachChild(node, visit);
    checked += `${code.slice(copied, node.getStart())}assertResult((${node.expression.getText()}), ${literal}\n);`;
    copied = node.end + rest.length + 1;
  };
  visit(file);
  checked += code.slice(copied);
  const stray = checked.split("\n").find((line) => MARK.test(line));
  if (stray) throw new Error(`A result must follow an expression that stands alone: ${stray.trim()}`);
  return `import { deepStrictEqual as assertResult } from "node:assert";${checked}`;
}
