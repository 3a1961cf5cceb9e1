import { ts } from "ts-morph";
import { Edits, parse } from "../module/syntax.js";
import { lineageOf } from "../render/members/surface.js";
import { declaredName, hasModifier, isInternal } from "../render/usage.js";

/**
 * Replaces `@internal` members by bare private ones, for the declarations. If those only stripped them, a user's
 * subclass could take such a name with no complaint from the compiler, and break the class.
 */
export function withInternalNamesReserved(source: string): string {
  if (!source.includes("@internal")) return source;
  const edits = new Edits(source);
  const classes = parse(source).statements.filter(ts.isClassDeclaration);
  for (const declaration of classes) {
    const inherited = lineageOf(declaration)
      .slice(1)
      .flatMap(({ members }) => [...members]);
    const visible = classes
      .filter((other) => lineageOf(other).includes(declaration))
      .flatMap(({ members }) => members.filter((member) => !isInternal(member)));
    // A private name cannot be declared twice in a line of classes.
    const taken = new Set([...inherited, ...visible].map(declaredName));
    for (const member of declaration.members.filter(isInternal)) {
      const name = declaredName(member);
      if (name === undefined || taken.has(name)) continue;
      taken.add(name);
      const modifiers = hasModifier(member, ts.SyntaxKind.StaticKeyword) ? "private static" : "private";
      edits.replace(member.pos, member.end, `\n${modifiers} ${name};`);
    }
  }
  return edits.toString();
}
