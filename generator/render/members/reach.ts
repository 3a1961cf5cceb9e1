import { ts } from "ts-morph";
import { fieldWriteOf, isOverwritten, type FieldWrite } from "../field-writes.js";
import { declaredName, hasModifier, isHidden } from "../usage.js";
import { isDispensable } from "./dead-writes.js";
import { declarationsOf, impliedMembersOf } from "./references.js";
import { classNamed, isPrintable, lineageOf, memberNameOf, namesIn } from "./surface.js";
import { TELLTALES_OF_FUNCTION, TELLTALES_OF_MEMBER } from "./telltales.js";

type Member = ts.ClassElement | ts.TypeElement;

/**
 * Follows the compiler's symbols from what was asked for to all that it needs. A class, its bases, its views and their
 * interfaces must agree on their members, so they keep or lose a name together. Cursors keep all that is public.
 */
export class Reach {
  readonly #checker: ts.TypeChecker;
  /** For each file to prune, the classes and interfaces that share their members. */
  readonly #collections = new Map<ts.SourceFile, Set<ts.Node>>();
  /** The files that stay whole, and count only once something is taken from them. */
  readonly #dormant = new Set<ts.SourceFile>();
  readonly #needed = new Set<string>();
  readonly #read = new Set<string>();
  readonly #waiting = new Map<string, ts.Node[]>();
  readonly #writes = new Map<ts.Node, { key: string; write: FieldWrite }>();
  readonly #fields = new Map<ts.PropertyDeclaration, string>();

  constructor(
    checker: ts.TypeChecker,
    pruned: ReadonlyMap<ts.SourceFile, string>,
    whole: readonly ts.SourceFile[],
  ) {
    this.#checker = checker;
    for (const [file, className] of pruned) this.#collections.set(file, collectionsIn(file, className));
    for (const file of whole) this.#dormant.add(file);
    for (const [file, className] of pruned) {
      for (const statement of file.statements) {
        if (!ts.isImportDeclaration(statement)) this.#visitOnceNeeded(topLevelKey(statement), statement);
      }
      this.#need(`${file.fileName} ${className}`);
      this.keepMember(file, "size");
    }
  }

  /** Keeps a public member of a pruned file's class, or an export of its module. */
  keepMember(file: ts.SourceFile, name: string): void {
    this.#need(`${file.fileName} .${name}`);
    const exported = file.statements.find((statement) => declaredName(statement) === name);
    if (exported && hasModifier(exported, ts.SyntaxKind.ExportKeyword)) this.#need(topLevelKey(exported));
  }

  /** Keeps what a file that stays whole needs. */
  keepFile(file: ts.SourceFile): void {
    if (!this.#dormant.delete(file)) return;
    for (const statement of file.statements) if (!ts.isImportDeclaration(statement)) this.#visit(statement);
  }

  hasMember(file: ts.SourceFile, name: string): boolean {
    return this.#needed.has(`${file.fileName} .${name}`);
  }

  /** What can go, and the hidden fields that must stay although nothing reads them. */
  conclude(): { unneeded: ts.Node[]; unread: ts.PropertyDeclaration[] } {
    for (let key = this.#indispensableField(); key; key = this.#indispensableField()) this.#need(key);
    return {
      unneeded: [...this.#waiting.values()].flat(),
      unread: [...this.#fields].filter(([, key]) => !this.#read.has(key)).map(([field]) => field),
    };
  }

  #indispensableField(): string | undefined {
    const pending = [...this.#writes.values()].filter(({ key }) => !this.#needed.has(key));
    const going = new Set(pending.map(({ write }) => write.statement));
    return pending.find(({ write }) => !isDispensable(write, going, this.#checker))?.key;
  }

  #need(key: string): void {
    if (this.#needed.has(key)) return;
    this.#needed.add(key);
    const nodes = this.#waiting.get(key) ?? [];
    this.#waiting.delete(key);
    for (const node of nodes) this.#enter(node);
    const [fileName = "", name = ""] = key.split(" .");
    this.#needMembers(fileName, TELLTALES_OF_MEMBER.get(name));
  }

  #needMembers(fileName: string, names: readonly string[] = []): void {
    for (const name of names) this.#need(`${fileName} .${name}`);
  }

  #visitOnceNeeded(key: string, node: ts.Node): void {
    if (this.#needed.has(key)) this.#enter(node);
    else this.#waiting.set(key, [...(this.#waiting.get(key) ?? []), node]);
  }

  #visit(node: ts.Node): void {
    const write = fieldWriteOf(node);
    const [field] = write ? declarationsOf(write.target.name as ts.Identifier, this.#checker) : [];
    const isBookkeeping = field && ts.isPropertyDeclaration(field) && isHidden(field);
    const key = this.#keyOfMember(isBookkeeping ? field : node);
    if (key && write) this.#writes.set(node, { key, write });
    if (key) this.#visitOnceNeeded(key, node);
    else this.#enter(node);
  }

  #enter(node: ts.Node): void {
    const write = this.#writes.get(node)?.write;
    if (write) {
      this.#visit(write.target.expression);
      if (write.value) this.#visit(write.value);
      return;
    }
    const key = ts.isPropertyDeclaration(node) && isHidden(node) && this.#keyOfMember(node);
    if (key) this.#fields.set(node, key);
    if (ts.isIdentifier(node) && !isDeclared(node)) {
      this.#use(declarationsOf(node, this.#checker), !isOverwritten(node.parent));
      this.#needMembers(node.getSourceFile().fileName, TELLTALES_OF_FUNCTION.get(node.text));
    }
    if (mayBeCollection(node) || ts.isTypePredicateNode(node))
      this.#use(impliedMembersOf(node, this.#checker, (type) => this.#isPruned(type)));
    node.forEachChild((child) => this.#visit(child));
  }

  #use(declarations: readonly ts.Declaration[], isRead = true): void {
    for (const declaration of declarations) {
      this.keepFile(declaration.getSourceFile());
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const isTopLevel = !ts.isSourceFile(statement) && ts.isSourceFile(statement.parent);
      const key = isTopLevel ? topLevelKey(statement) : this.#keyOfMember(declaration);
      if (!key) continue;
      if (isRead) this.#read.add(key);
      this.#need(key);
    }
  }

  /** What keeps a member that may go. */
  #keyOfMember(node: ts.Node): string | undefined {
    if (!ts.isClassElement(node) && !ts.isTypeElement(node)) return undefined;
    const file = node.getSourceFile();
    const collections = this.#collections.get(file);
    const name = memberNameOf(node as Member);
    if (!collections || !name) return undefined;
    const isShared = collections.has(node.parent) && !hasModifier(node, ts.SyntaxKind.PrivateKeyword);
    if (isShared) return `${file.fileName} .${name}`;
    return isHidden(node) ? `${topLevelKey(node.parent)}#${name}` : undefined;
  }

  #isPruned(type: ts.Type): boolean {
    const declarations = type.getSymbol()?.declarations ?? [];
    return declarations.some((declaration) =>
      this.#collections.get(declaration.getSourceFile())?.has(declaration),
    );
  }
}

function topLevelKey(statement: ts.Node): string {
  return `${statement.getSourceFile().fileName} ${declaredName(statement)}`;
}

function collectionsIn(file: ts.SourceFile, className: string): Set<ts.Node> {
  const classes = [
    ...lineageOf(classNamed(file, className)),
    ...file.statements.filter(ts.isClassDeclaration).filter(isPrintable),
  ];
  const implemented = classes.flatMap((declaration) => namesIn(declaration, ts.SyntaxKind.ImplementsKeyword));
  const interfaces = file.statements.filter(ts.isInterfaceDeclaration);
  return new Set([...classes, ...interfaces.filter(({ name }) => implemented.includes(name.text))]);
}

/** Whether the name is being declared here, which is no use of it. */
function isDeclared(name: ts.Identifier): boolean {
  const { parent } = name;
  const usesName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isBindingElement(parent);
  return !usesName && (parent as ts.NamedDeclaration).name === name;
}

/** Spares the checker the expressions that cannot pass a collection on. */
function mayBeCollection(node: ts.Node): node is ts.Expression {
  const isValue =
    node.kind === ts.SyntaxKind.ThisKeyword ||
    ts.isCallOrNewExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isNonNullExpression(node) ||
    (ts.isIdentifier(node) && !isDeclared(node));
  return isValue && !ts.isPropertyAccessExpression(node.parent) && !ts.isTypeNode(node.parent);
}
