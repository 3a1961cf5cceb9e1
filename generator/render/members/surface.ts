import { ts } from "ts-morph";
import type { SourceModule } from "../../module/module.js";
import { parse } from "../../module/syntax.js";
import { declaredName, hasModifier, isHidden } from "../usage.js";

/** The base classes that print a collection and mark it for `collectionsEqual`, and the member name that stands for them. */
export const PRINTING = { bases: ["Printable", "PrintableFile"], member: "inspect" };

/** As `--members` spells it: `[Symbol.iterator]` is `iterator`. A constructor has none. */
export function memberNameOf({ name }: ts.ClassElement | ts.TypeElement): string | undefined {
  if (!name || !ts.isComputedPropertyName(name)) return name?.getText();
  const symbol = name.expression.getText().replace("Symbol.", "");
  return symbol === "toStringTag" ? PRINTING.member : symbol;
}

export function namesIn(declaration: ts.ClassDeclaration, clause: ts.HeritageClause["token"]): string[] {
  const types = declaration.heritageClauses?.find(({ token }) => token === clause)?.types ?? [];
  return types.map(({ expression }) => expression.getText());
}

export function baseNameOf(declaration: ts.ClassDeclaration): string | undefined {
  return namesIn(declaration, ts.SyntaxKind.ExtendsKeyword)[0];
}

export function classNamed(file: ts.SourceFile, name: string | undefined): ts.ClassDeclaration | undefined {
  return file.statements.filter(ts.isClassDeclaration).find((found) => declaredName(found) === name);
}

/** A class, then its bases in the same file. */
export function lineageOf(declaration: ts.ClassDeclaration | undefined): ts.ClassDeclaration[] {
  return declaration
    ? [declaration, ...lineageOf(classNamed(declaration.getSourceFile(), baseNameOf(declaration)))]
    : [];
}

export function isPrintable(declaration: ts.ClassDeclaration): boolean {
  return lineageOf(declaration).some((ancestor) => PRINTING.bases.includes(baseNameOf(ancestor) ?? ""));
}

/** What `--members` can name: the public members of the module's class, or else its exported functions. */
export function publicMembersOf({ name, source }: SourceModule): string[] {
  const file = parse(source);
  const main = classNamed(file, name);
  if (!main) {
    const isValue = (node: ts.Node): boolean =>
      ts.isFunctionDeclaration(node) || ts.isVariableStatement(node);
    const values = file.statements.filter(
      (node) => isValue(node) && hasModifier(node, ts.SyntaxKind.ExportKeyword),
    );
    return [...new Set(values.flatMap((node) => declaredName(node) ?? []))];
  }
  const names = lineageOf(main)
    .flatMap(({ members }) => [...members])
    .filter((member) => !isHidden(member) && !hasModifier(member, ts.SyntaxKind.ProtectedKeyword))
    .flatMap((member) => memberNameOf(member) ?? []);
  return [...new Set(isPrintable(main) ? [...names, PRINTING.member] : names)];
}
