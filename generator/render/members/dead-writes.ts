import { ts } from "ts-morph";
import { walk } from "../../module/syntax.js";
import { changedBy, fieldWriteOf, type FieldWrite } from "../field-writes.js";
import { declarationsOf } from "./references.js";

/** Whether a write to a field that nothing reads can go, along with the other statements in `going`. */
export function isDispensable(
  write: FieldWrite,
  going: ReadonlySet<ts.Node>,
  checker: ts.TypeChecker,
): boolean {
  const { statement, value } = write;
  return (
    ts.isBlock(statement.parent) &&
    !guardsFrozen(statement, statement.parent, going) &&
    !(value && hasEffect(value, checker)) &&
    !holdsLastUse(statement, going, checker)
  );
}

/** A frozen collection throws at its first write to a field, which must come before any write to an array. */
function guardsFrozen(statement: ts.Statement, block: ts.Block, going: ReadonlySet<ts.Node>): boolean {
  if (ts.isConstructorDeclaration(block.parent)) return false;
  const staying = block.statements.filter((other) => !going.has(other));
  const before = staying.filter((other) => other.pos < statement.pos);
  const next = staying[before.length];
  return next ? ![...before, next].some(fieldWriteOf) : before.length === 0;
}

function hasEffect(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (changedBy(node) || ts.isThrowStatement(node) || ts.isNewExpression(node)) return true;
  if (ts.isCallExpression(node) && !node.expression.getText().startsWith("Math.")) {
    const [callee] = ts.isIdentifier(node.expression) ? declarationsOf(node.expression, checker) : [];
    const body = callee && ts.isFunctionDeclaration(callee) ? callee.body : undefined;
    if (!body || hasEffect(body, checker)) return true;
  }
  return node.forEachChild((child) => hasEffect(child, checker)) ?? false;
}

/** Without its last read, a variable or parameter would be left over. */
function holdsLastUse(
  statement: ts.Statement,
  going: ReadonlySet<ts.Node>,
  checker: ts.TypeChecker,
): boolean {
  const member = ts.findAncestor(
    statement,
    ({ parent }) => ts.isClassLike(parent) || ts.isSourceFile(parent),
  )!;
  const usedHere = new Set<ts.Node>();
  const usedElsewhere = new Set<ts.Node>();
  walk(member, (node) => {
    if (!ts.isIdentifier(node) || (node.parent as ts.NamedDeclaration).name === node) return;
    const [local] = checker.getSymbolAtLocation(node)?.declarations ?? [];
    if (!local || !ts.findAncestor(local.parent, (ancestor) => ancestor === member)) return;
    const owner = ts.findAncestor(node, (ancestor) => going.has(ancestor));
    if (owner === statement) usedHere.add(local);
    else if (!owner && changedBy(node.parent) !== node) usedElsewhere.add(local);
  });
  return [...usedHere].some((local) => !usedElsewhere.has(local));
}
