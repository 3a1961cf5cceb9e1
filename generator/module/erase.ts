import { ts } from "ts-morph";
import { Edits, outsideTemplates, parse } from "./syntax.js";

const { SyntaxKind } = ts;

const TYPE_MODIFIERS = new Set([
  SyntaxKind.AbstractKeyword,
  SyntaxKind.OverrideKeyword,
  SyntaxKind.PrivateKeyword,
  SyntaxKind.ProtectedKeyword,
  SyntaxKind.PublicKeyword,
  SyntaxKind.ReadonlyKeyword,
]);

/**
 * Turns a template's TypeScript into JavaScript by deleting its types, which keeps the layout that the
 * compiler's printer would lose. The source must satisfy `erasableSyntaxOnly` and end its statements with `;`.
 */
export function eraseTypes(source: string): string {
  const eraser = new Eraser(source);
  parse(source).forEachChild((node) => eraser.visit(node));
  const tidied = outsideTemplates(eraser.edits.toString(), (code) =>
    code
      .replace(/\n{3,}/g, "\n\n")
      .replace(/\{\n\n/g, "{\n")
      .replace(/\n(\n *\})/g, "$1"),
  );
  return `${tidied.trim()}\n`;
}

class Eraser {
  readonly edits: Edits;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.edits = new Edits(text);
  }

  visit(node: ts.Node): void {
    if (isOverload(node)) return this.#eraseOverload(node);
    if (isOnlyType(node)) return this.#eraseLines(node);
    if (isBareField(node)) return this.#eraseField(node);
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return this.#eraseTypeNames(node);
    if (TYPE_MODIFIERS.has(node.kind)) return this.edits.replace(node.getStart(), this.#skipSpace(node.end));
    if (ts.isHeritageClause(node) && node.token === SyntaxKind.ImplementsKeyword) {
      return this.edits.replace(node.pos, this.#skipSpace(node.end), " ");
    }
    if (ts.isParameter(node) && node.name.getText() === "this") {
      const next = node.parent.parameters[1];
      return this.edits.replace(node.getStart(), next?.getStart() ?? node.parent.parameters.end);
    }
    if (isAssertion(node)) {
      this.edits.replace(node.expression.end, node.end);
      return this.visit(node.expression);
    }
    if (ts.isParenthesizedExpression(node) && onlyGroupsAssertion(node)) {
      this.edits.replace(node.getStart(), node.expression.getStart());
      this.edits.replace(node.expression.end, node.end);
    }
    this.#eraseAnnotations(node);
  }

  #eraseAnnotations(node: ts.Node): void {
    const { type, typeParameters, typeArguments, questionToken, exclamationToken } = node as Annotated;
    const list = typeParameters ?? typeArguments;
    // A type and a list start just after their ":" or "<".
    if (type) this.edits.replace(type.pos - 1, type.end);
    if (list) this.edits.replace(list.pos - 1, this.#text.indexOf(">", list.end) + 1);
    const mark = ts.isConditionalExpression(node) ? undefined : (questionToken ?? exclamationToken);
    if (mark) this.edits.replaceNode(mark);
    node.forEachChild((child) => {
      if (child !== type && !list?.includes(child)) this.visit(child);
    });
  }

  /** Deletes a declaration with its comments, and keeps the blank line above it. */
  #eraseLines(node: ts.Node, replacement = ""): void {
    const start = this.#commentsOf(node)[0]?.pos ?? node.getStart();
    const end = ts.getTrailingCommentRanges(this.#text, node.end)?.at(-1)?.end ?? node.end;
    const lineStart = this.#text.lastIndexOf("\n", start) + 1;
    const ownsLines = this.#text.slice(lineStart, start).trim() === "" && this.#text[end] === "\n";
    if (replacement || !ownsLines) this.edits.replace(start, end, replacement);
    else this.edits.replace(lineStart, end + 1);
  }

  /** The first signature hands its comment to an implementation that has none. */
  #eraseOverload(node: ts.FunctionLikeDeclaration): void {
    const siblings: ts.Node[] = [];
    node.parent.forEachChild((sibling) => void siblings.push(sibling));
    const body = siblings.find((sibling) => sibling.pos >= node.end && !isOverload(sibling));
    if (body && this.#commentsOf(body).length === 0) this.edits.replace(node.getStart(), body.getStart());
    else this.#eraseLines(node);
  }

  /**
   * `size;` would first store `undefined`, after which V8 no longer knows the field as a small integer or
   * as one kind of array. So the constructor's assignment creates the field, and its comment stays as a note.
   */
  #eraseField(node: ts.PropertyDeclaration): void {
    const lines = this.#commentsOf(node)
      .flatMap(({ pos, end }) => this.#text.slice(pos, end).split("\n"))
      .map((line) => line.replace(/\*\/$|^\s*(\/\*\*|\/\/|\*(?!\/))/g, "").trim())
      .filter(Boolean);
    const indent = this.#text.slice(this.#text.lastIndexOf("\n", node.getStart()), node.getStart());
    this.#eraseLines(
      node,
      lines.length > 0 ? `// ${node.name.getText()}: ${lines.join(`${indent}// `)}` : "",
    );
  }

  #eraseTypeNames(node: ts.ImportDeclaration | ts.ExportDeclaration): void {
    const names = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
    if (!names || !("elements" in names) || !names.elements.some(({ isTypeOnly }) => isTypeOnly)) return;
    const values = [...names.elements].filter(({ isTypeOnly }) => !isTypeOnly).map((name) => name.getText());
    const hasDefault = ts.isImportDeclaration(node) && node.importClause?.name;
    if (values.length === 0 && !hasDefault) this.#eraseLines(node);
    else this.edits.replaceNode(names, `{ ${values.join(", ")} }`);
  }

  /** The comments directly above a node. One that a blank line sets apart is about more than the node. */
  #commentsOf(node: ts.Node): ts.CommentRange[] {
    const comments = ts.getLeadingCommentRanges(this.#text, node.pos) ?? [];
    return comments.slice(comments.findLastIndex(({ end }) => this.#text.startsWith("\n\n", end)) + 1);
  }

  #skipSpace(position: number): number {
    while (/\s/.test(this.#text.charAt(position))) position++;
    return position;
  }
}

interface Annotated extends ts.Node {
  readonly type?: ts.Node;
  readonly typeParameters?: ts.NodeArray<ts.Node>;
  readonly typeArguments?: ts.NodeArray<ts.Node>;
  readonly questionToken?: ts.Node;
  readonly exclamationToken?: ts.Node;
}

function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

function isOnlyType(node: ts.Node): boolean {
  if (ts.isImportDeclaration(node)) return node.importClause?.phaseModifier === SyntaxKind.TypeKeyword;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly;
  if (ts.isClassElement(node) && hasModifier(node, SyntaxKind.AbstractKeyword)) return true;
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isIndexSignatureDeclaration(node) ||
    (hasModifier(node, SyntaxKind.DeclareKeyword) && !ts.isPropertyDeclaration(node))
  );
}

function isOverload(node: ts.Node): node is ts.FunctionLikeDeclaration {
  const canOverload =
    ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node);
  return canOverload && !node.body && !isOnlyType(node);
}

function isBareField(node: ts.Node): node is ts.PropertyDeclaration {
  return ts.isPropertyDeclaration(node) && !node.initializer && !ts.isPrivateIdentifier(node.name);
}

function isAssertion(node: ts.Node): node is ts.AsExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node);
}

/** As in `(key as Entry).value`, where nothing is left for the parentheses to do. */
function onlyGroupsAssertion({ expression, parent }: ts.ParenthesizedExpression): boolean {
  let inner = expression;
  while (isAssertion(inner)) inner = inner.expression;
  if (inner === expression || ts.isOptionalChain(inner) || ts.isNewExpression(parent)) return false;
  return (
    ts.isIdentifier(inner) ||
    inner.kind === SyntaxKind.ThisKeyword ||
    ts.isPropertyAccessExpression(inner) ||
    ts.isElementAccessExpression(inner) ||
    ts.isCallExpression(inner)
  );
}
