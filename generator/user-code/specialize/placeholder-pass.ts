import { ts } from "ts-morph";
import { literalOf, rangeOf } from "../number-type.js";
import { PLACEHOLDERS, placeholdersModule } from "../user-program.js";
import { define, type Placeholder } from "./definitions.js";
import { literalValue, needsParentheses, wouldJoinPreviousLine } from "./literals.js";
import type { Rewrite } from "./rewrite.js";

/** Stands for the module of placeholders itself, as in `import * as P`. */
const WHOLE_MODULE = "*";
const UNKNOWN_NAME = `${PLACEHOLDERS} exports only T, TArray, MIN, MAX, newArray and cast.`;

/** Replaces every use of a placeholder, and removes the imports that brought them. */
export class PlaceholderPass {
  private readonly rewrite: Rewrite;
  private readonly usedNames: Set<string>;
  /** The placeholders that the module has to declare, by the name that it calls them. */
  private readonly declared = new Map<string, Placeholder>();
  private readonly ownNames = new Map<Placeholder, string>();

  constructor(rewrite: Rewrite) {
    this.rewrite = rewrite;
    const variables = rewrite.nodes.filter(ts.isIdentifier).filter((name) => !isMemberName(name));
    this.usedNames = new Set(variables.map(({ text }) => text));
  }

  run(): void {
    this.foldLiterals();
    for (const node of this.rewrite.remaining()) {
      if (ts.isImportDeclaration(node)) this.removeImports(node);
      else if (ts.isImportEqualsDeclaration(node) && this.placeholderAt(node.name))
        this.removeStatement(node);
      else if (ts.isExportDeclaration(node)) this.keepExports(node);
      else this.replaceUse(node);
    }
    this.addDeclarations();
  }

  private placeholderAt(node: ts.Node): Placeholder | typeof WHOLE_MODULE | undefined {
    const symbol = this.rewrite.symbolAt(node);
    const target = symbol && this.rewrite.surroundings.program.target(symbol);
    const declaration = target?.declarations?.[0];
    if (!target || !declaration) return undefined;
    if (declaration.getSourceFile().fileName !== placeholdersModule?.resolvedFileName) return undefined;
    return ts.isSourceFile(declaration) ? WHOLE_MODULE : (target.name as Placeholder);
  }

  private removeImports(node: ts.ImportDeclaration): void {
    if (this.placeholderAt(node.moduleSpecifier)) {
      this.refuseUnknownNames(node);
      return this.removeStatement(node);
    }
    // Placeholders may also come through a module that re-exports them.
    const bindings = node.importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings)) return;
    const { elements } = bindings;
    const removed = elements.filter(({ name }) => this.placeholderAt(name));
    if (removed.length > 0 && removed.length === elements.length && !node.importClause?.name) {
      return this.removeStatement(node);
    }
    const lastKept = elements.findLast((element) => !removed.includes(element));
    for (const element of removed) {
      // Each takes with it the comma on the side that faces what is kept.
      const index = elements.indexOf(element);
      const isTrailing = lastKept !== undefined && element.pos > lastKept.pos;
      const start = isTrailing ? elements[index - 1]!.end : element.getStart();
      const end = isTrailing ? element.end : (elements[index + 1]?.getStart() ?? elements.end);
      this.rewrite.replace(element, "", start, end);
    }
  }

  private refuseUnknownNames({ importClause }: ts.ImportDeclaration): void {
    const bindings = importClause?.namedBindings;
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    for (const name of [importClause?.name, ...named.map((element) => element.name)]) {
      if (name && !this.placeholderAt(name)) this.rewrite.refuse(name, UNKNOWN_NAME);
    }
  }

  private removeStatement(node: ts.Statement): void {
    const lineEnd = /^[ \t]*\r?\n/.exec(this.rewrite.file.text.slice(node.end))?.[0] ?? "";
    this.rewrite.replace(node, "", node.getStart(), node.end + lineEnd.length);
  }

  /** An exported placeholder is declared in the module, and exported from there. */
  private keepExports(node: ts.ExportDeclaration): void {
    const { exportClause, moduleSpecifier } = node;
    if (!moduleSpecifier || !this.placeholderAt(moduleSpecifier)) return;
    if (!exportClause || !ts.isNamedExports(exportClause)) return this.refuseWholeModule(node);
    const specifiers = exportClause.elements.map((element) => {
      const placeholder = this.placeholderAt(element.name);
      if (!placeholder || placeholder === WHOLE_MODULE) return this.rewrite.refuse(element, UNKNOWN_NAME);
      const prefix = placeholder === "T" || node.isTypeOnly || element.isTypeOnly ? "type " : "";
      const local = this.declareUnderOwnName(placeholder);
      return prefix + (local === element.name.text ? local : `${local} as ${element.name.getText()}`);
    });
    this.rewrite.replace(node, `export { ${specifiers.join(", ")} };`);
  }

  private replaceUse(node: ts.Node): void {
    const name = referencedName(node);
    const placeholder = name && this.placeholderAt(name);
    if (!placeholder) return;
    if (placeholder === WHOLE_MODULE) return this.refuseWholeModule(node);
    const text = this.inlined(placeholder, node);
    if (text === undefined) {
      if (ts.isIdentifier(node)) this.keepName(node, placeholder);
      else this.rewrite.replace(node, typeofPrefix(node) + this.declareUnderOwnName(placeholder));
    } else if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node) {
      this.rewrite.replace(node, `${node.getText()}: ${text}`);
    } else {
      this.rewrite.replace(node, typeofPrefix(node) + text);
    }
  }

  /** What stands in the place of this use, or nothing when it needs a declaration. */
  private inlined(placeholder: Placeholder, node: ts.Node): string | undefined {
    const { type } = this.rewrite.copy;
    const { parent } = node;
    if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return undefined;
    if (placeholder === "T") return type.ts;
    if (placeholder === "TArray") return this.global(type.storage.array);
    const isCalled = ts.isCallExpression(parent) && parent.expression === node && !parent.questionDotToken;
    return placeholder === "newArray" && isCalled ? `new ${this.global(type.storage.array)}` : undefined;
  }

  private keepName(node: ts.Identifier, placeholder: Placeholder): void {
    if (!ts.isExportSpecifier(node.parent)) return void this.declared.set(node.text, placeholder);
    const isLocal = !node.parent.parent.parent.moduleSpecifier;
    if (isLocal) this.declared.set((node.parent.propertyName ?? node).text, placeholder);
  }

  /** `cast(0)` is decided here, and costs nothing at run time. */
  private foldLiterals(): void {
    const { type } = this.rewrite.copy;
    for (const node of this.rewrite.remaining()) {
      if (!ts.isCallExpression(node) || node.arguments.length !== 1) continue;
      const name = referencedName(node.expression);
      const value = literalValue(node.arguments[0]!, type);
      if (value === undefined || !name || this.placeholderAt(name) !== "cast") continue;
      const literal = literalOf(value, type);
      if (literal === undefined) {
        this.rewrite.refuse(node, `${value} is not ${rangeOf(type)}.`);
        continue;
      }
      const text = needsParentheses(literal, node) ? `(${literal})` : literal;
      if (!wouldJoinPreviousLine(text, node)) this.rewrite.replace(node, text);
    }
  }

  private refuseWholeModule(node: ts.Node): void {
    this.rewrite.refuse(node, `The copy has no ${PLACEHOLDERS} module. Name each placeholder that you use.`);
  }

  private global(name: string): string {
    const { rewrite } = this;
    const isShadowed =
      this.usedNames.has(name) &&
      rewrite.nodes.some(
        (node) =>
          ts.isIdentifier(node) &&
          node.text === name &&
          rewrite.symbolAt(node)?.declarations?.some((found) => found.getSourceFile() === rewrite.file),
      );
    return isShadowed ? `globalThis.${name}` : name;
  }

  private declareUnderOwnName(placeholder: Placeholder): string {
    const name = this.ownNames.get(placeholder) ?? this.freshName(placeholder);
    this.ownNames.set(placeholder, name);
    this.declared.set(name, placeholder);
    return name;
  }

  private freshName(wanted: string): string {
    let name = wanted;
    for (let suffix = 2; this.usedNames.has(name); suffix++) name = `${wanted}${suffix}`;
    this.usedNames.add(name);
    return name;
  }

  private addDeclarations(): void {
    const { file, copy, text } = this.rewrite;
    const definitions = [...this.declared].map(([name, placeholder]) =>
      define(placeholder, name, copy.type, (wanted) => this.freshName(wanted)),
    );
    for (const { before, after } of definitions) {
      if (before) text.insert(afterImports(file), `\n${before}\n`);
      if (after) text.insert(file.end, `\n${after}\n`);
    }
  }
}

/** The start of the line after the imports that open the file. */
function afterImports(file: ts.SourceFile): number {
  let end = 0;
  for (const statement of file.statements) {
    const isDirective = ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
    if (!isDirective && !ts.isImportDeclaration(statement) && !ts.isImportEqualsDeclaration(statement)) break;
    end = statement.end;
  }
  return end + (/^[ \t]*\r?\n/.exec(file.text.slice(end))?.[0].length ?? 0);
}

/** The part of `name`, `P.name`, `P["name"]` or `import("...").name` that says what is meant. */
function referencedName(node: ts.Node): ts.Node | undefined {
  if (ts.isIdentifier(node)) return node;
  if (ts.isPropertyAccessExpression(node)) return node.name;
  if (ts.isQualifiedName(node)) return node.right;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return node.argumentExpression;
  }
  return undefined;
}

function typeofPrefix(node: ts.Node): string {
  return ts.isImportTypeNode(node) && node.isTypeOf ? "typeof " : "";
}

function isMemberName(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isExportSpecifier(parent)) return parent.parent.parent.moduleSpecifier !== undefined;
  return !ts.isIdentifier(parent) && referencedName(parent) === name;
}
