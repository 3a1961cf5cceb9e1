import { ts } from "ts-morph";
import { isUnwanted } from "./conditions.js";
import { isMemberName } from "./names.js";

/** What a module's exports need, directly or not. */
export interface Usage {
  /** Private members, top-level declarations and import specifiers that nothing needs, and what a tag drops. */
  readonly unused: ReadonlySet<ts.Node>;
  /** Names that the needed code uses and that the module does not declare. */
  readonly freeNames: ReadonlySet<string>;
  /** Names that the needed code uses other than as a type. */
  readonly valueNames: ReadonlySet<string>;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (
    ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind)
  );
}

/** The name that a statement, class member or import specifier declares. */
export function declaredName(node: ts.Node): string | undefined {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = (declaration as ts.NamedDeclaration | undefined)?.name;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

/** Whether a member's comment says that it serves the module's other classes, such as its cursor, and not users. */
export function isInternal(member: ts.Node): boolean {
  return member.getSourceFile().text.slice(member.pos, member.getStart()).includes("@internal");
}

/** Whether a member is none of the users' business. */
export function isHidden(member: ts.Node): boolean {
  return (
    ts.isClassElement(member) && (hasModifier(member, ts.SyntaxKind.PrivateKeyword) || isInternal(member))
  );
}

/** For code that may go, the name that keeps it. Members have a leading dot. */
function keptBy(node: ts.Node): string | undefined {
  if (ts.isImportSpecifier(node)) return node.name.text;
  const isPrivate = isHidden(node);
  const isLocal = ts.isSourceFile(node.parent) && !hasModifier(node, ts.SyntaxKind.ExportKeyword);
  const name = isPrivate || isLocal ? declaredName(node) : undefined;
  return name && isPrivate ? `.${name}` : name;
}

function takesTag(node: ts.Node): boolean {
  return ts.isClassElement(node) || ts.isTypeElement(node) || ts.isSourceFile(node.parent);
}

export function isDeclarationName(node: ts.Identifier): boolean {
  const parent = node.parent;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return false;
  return (parent as ts.NamedDeclaration).name === node;
}

/** Follows names, not symbols: templates give each thing its own name, and no type checker has to start. */
export function usageOf(file: ts.SourceFile): Usage {
  const used = new Set<string>();
  const declared = new Set<string>();
  const valueNames = new Set<string>();
  const waiting = new Map<string, ts.Node[]>();
  const unwanted: ts.Node[] = [];

  const use = (name: string): void => {
    used.add(name);
    const nodes = waiting.get(name) ?? [];
    waiting.delete(name);
    nodes.forEach(visit);
  };
  const visitIdentifier = (node: ts.Identifier): void => {
    const parent = node.parent;
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) use(`.${node.text}`);
    if (isMemberName(node)) {
      if (ts.isPropertyAccessExpression(parent)) use(`.${node.text}`);
    } else if (isDeclarationName(node)) declared.add(node.text);
    else {
      if (!ts.isPartOfTypeNode(node)) valueNames.add(node.text);
      use(node.text);
    }
  };
  const visit = (node: ts.Node): void => {
    const name = keptBy(node);
    if (takesTag(node) && isUnwanted(node, file.text)) unwanted.push(node);
    else if (name && !used.has(name)) waiting.set(name, [...(waiting.get(name) ?? []), node]);
    else if (ts.isIdentifier(node)) visitIdentifier(node);
    else if (ts.isStringLiteral(node) && ts.isElementAccessExpression(node.parent)) use(`.${node.text}`);
    else ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);

  return {
    unused: new Set([...waiting.values(), unwanted].flat()),
    freeNames: new Set([...used].filter((name) => !name.startsWith(".") && !declared.has(name))),
    valueNames,
  };
}
