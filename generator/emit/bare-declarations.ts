import { ts } from "ts-morph";
import { walk, type Edits } from "../module/syntax.js";

/** Takes out the fields without a value and the functions without a body, but keeps what their comments say. */
export function dropBareDeclarations(file: ts.SourceFile, edits: Edits): void {
  walk(file, (node) => {
    if (ts.isPropertyDeclaration(node) && !node.initializer) replaceByNote(node, edits);
    if (isOverload(node)) handCommentDown(node, edits);
  });
}

/** The first signature gives its comment to an implementation that has none. */
function handCommentDown(signature: ts.Node, edits: Edits): void {
  const body = signature.parent.forEachChild((sibling) =>
    sibling.pos >= signature.end && !isOverload(sibling) ? sibling : undefined,
  );
  if (body && commentsOf(body).length === 0) edits.replace(signature.getStart(), body.getStart());
}

/**
 * `size;` would first store `undefined`, after which V8 no longer knows the field as a small integer or as one kind
 * of array. So the constructor's assignment creates the field.
 */
function replaceByNote(field: ts.PropertyDeclaration, edits: Edits): void {
  const { text } = field.getSourceFile();
  const comments = commentsOf(field);
  const lines = comments
    .flatMap(({ pos, end }) => text.slice(pos, end).split("\n"))
    .map((line) => line.replace(/@internal\b|\*\/$|^\s*(\/\*\*|\/\/|\*(?!\/))/g, "").trim())
    .filter(Boolean);
  const note = lines.length > 0 ? `// ${field.name.getText()}: ${lines.join("\n// ")}` : "";
  edits.replace(comments[0]?.pos ?? field.getStart(), field.end, note);
}

function isOverload(node: ts.Node): boolean {
  const canOverload =
    ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node);
  return (
    canOverload &&
    !node.body &&
    !(ts.getCombinedModifierFlags(node) & (ts.ModifierFlags.Abstract | ts.ModifierFlags.Ambient))
  );
}

function commentsOf(node: ts.Node): ts.CommentRange[] {
  return ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos) ?? [];
}
