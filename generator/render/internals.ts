import { ts } from "ts-morph";
import type { Edits } from "../module/syntax.js";
import { fieldWriteOf, isOverwritten } from "./field-writes.js";
import { declaredName, isInternal } from "./usage.js";

/** A comment of the tag alone, a line of it, or the tag after some words. */
const TAG = /\/\*\* @internal \*\/\s*|\n *\* @internal(?=\n)| @internal/;
/** A comment that has three lines for one line of text. */
const SPREAD_COMMENT = /\/\*\*\n *\* (.{1,110})\n *\*\//;

/** Makes each `@internal` member private that only its own class mentions, and reads. */
export function narrowInternals(file: ts.SourceFile, unused: ReadonlySet<ts.Node>, edits: Edits): void {
  const internals = file.statements
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter((member) => !unused.has(member) && isInternal(member)));
  if (internals.length === 0) return;

  const mentioners = new Map(internals.map((member) => [declaredName(member), new Set<ts.Node>()]));
  const read = new Set<string>();
  const visit = (node: ts.Node, statement: ts.Node): void => {
    if (unused.has(node)) return;
    if (ts.isIdentifier(node) && mentioners.has(node.text) && namesMember(node)) {
      mentioners.get(node.text)!.add(statement);
      if (isRead(node)) read.add(node.text);
    }
    node.forEachChild((child) => visit(child, statement));
  };
  for (const statement of file.statements) visit(statement, statement);

  for (const member of internals) {
    const name = declaredName(member);
    if (!name || mentioners.get(name)!.size > 1 || !read.has(name)) continue;
    const comments = file.text.slice(member.pos, member.getStart());
    const untagged = comments.replace(TAG, "").replace(SPREAD_COMMENT, "/** $1 */");
    edits.replace(member.pos, member.getStart(), `${untagged}private `);
  }
}

/** Makes a private member `@internal`. */
export function widenToInternal(member: ts.PropertyDeclaration, edits: Edits): void {
  const modifier = member.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
  if (!modifier) return;
  const comments = member.getSourceFile().text.slice(member.pos, member.getStart());
  const tagged = comments.trimEnd().endsWith("*/")
    ? comments.replace(
        /(\n *)? \*\/(?=\s*$)/,
        (end, line?: string) => `${line ? `${line} *` : ""} @internal${end}`,
      )
    : `${comments}/** @internal */\n`;
  edits.replace(member.pos, modifier.end + 1, tagged);
}

function namesMember({ parent }: ts.Identifier): boolean {
  return (
    ts.isPropertyAccessExpression(parent) ||
    ts.isBindingElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent)
  );
}

function isRead({ parent }: ts.Identifier): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return ts.isBindingElement(parent);
  return !isOverwritten(parent) && fieldWriteOf(parent.parent.parent)?.target !== parent;
}
