import { ts } from "ts-morph";
import type { NamedType } from "../../catalog/element-type.js";
import { isNumberType, literalOf, rangeOf, type NumberType } from "../number-type.js";

export interface Misfit {
  readonly reason: string;
  /** The culprit, where it is not the declaration as a whole. */
  readonly node?: ts.Node | undefined;
}

/** Why the type that `symbol` declares cannot be stored as asked, or nothing when it can. */
export function misfitOf(
  symbol: ts.Symbol,
  { name, base }: NamedType,
  checker: ts.TypeChecker,
): Misfit | undefined {
  const isText = base.ts === "string";
  if (!isNumberType(base) && !isText)
    return { reason: 'a named type is stored as a number type or as string. Change its "as".' };
  if (!symbol.declarations) return { reason: "it comes from a module that cannot be found." };
  if (!(symbol.flags & ts.SymbolFlags.Type)) return { reason: "it is a value, not a type." };
  const parameters = symbol.declarations.find(ts.isTypeAliasDeclaration)?.typeParameters;
  if (parameters?.some((parameter) => !parameter.default)) {
    return { reason: "it has type parameters. Export an alias that fills them in." };
  }

  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  if (declared.flags & ts.TypeFlags.Any) {
    return { reason: "it is any, or is built from a type that cannot be found." };
  }
  const example = `${base.ts} & { readonly __brand: "${name}" }`;
  if (declared.flags & (isText ? ts.TypeFlags.String : ts.TypeFlags.Number | ts.TypeFlags.BigInt)) {
    return { reason: `it is a plain alias, which any ${base.ts} would pass for. Brand it: ${example}.` };
  }
  for (const member of declared.isUnion() ? declared.types : [declared]) {
    const parts = member.isIntersection() ? member.types : [member];
    const primitive = parts.find(({ flags }) => flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike));
    const node = member.flags & ts.TypeFlags.EnumLike ? member.symbol.valueDeclaration : undefined;
    const shown = checker.typeToString(member, undefined, ts.TypeFormatFlags.InTypeAlias);
    if (!isNumberType(base)) {
      if (parts.some(({ flags }) => flags & ts.TypeFlags.StringLike)) continue;
      return { reason: `${shown} is not a string. Use a string enum, or a brand such as ${example}.`, node };
    }
    const reason = primitive
      ? misfitOfPrimitive(primitive, shown, base)
      : `${shown} is not a number or bigint. Use a numeric enum, or a brand such as ${example}.`;
    if (reason) return { reason, node };
  }
  return undefined;
}

function misfitOfPrimitive(primitive: ts.Type, shown: string, base: NumberType): string | undefined {
  const isBigint = (primitive.flags & ts.TypeFlags.BigIntLike) !== 0;
  if (isBigint && base.ts !== "bigint") return "it is a bigint. Store it as long or ulong.";
  if (!isBigint && base.ts === "bigint") {
    return `it is a number, and ${base.name} holds bigints. Store it as int, uint, safeint or double.`;
  }
  // The members of an enum that are computed at run time are checked as they are stored.
  if (!primitive.isLiteral() || typeof primitive.value === "string") return undefined;
  const literal = primitive.value;
  const value =
    typeof literal === "number" ? literal : BigInt((literal.negative ? "-" : "") + literal.base10Value);
  const stored = literalOf(value, base);
  if (stored !== undefined && (!base.round || Number(stored) === value)) return undefined;
  const subject = primitive.flags & ts.TypeFlags.EnumLike ? `${shown} is ${value}, which` : `${value}`;
  return `${subject} is not ${rangeOf(base)}. Store it as a wider type.`;
}
