import type { ScalarType } from "../catalog/element-type.js";

/** A built-in type that has arithmetic, which is what the placeholders can stand for. */
export type NumberType = ScalarType & Required<Pick<ScalarType, "ts" | "storage" | "numeric" | "rejects">>;

export function isNumberType(type: ScalarType): type is NumberType {
  return type.numeric !== undefined;
}

/** The least and the greatest value, as source text. With the infinities, no float lies outside them. */
export function limitsOf({ numeric }: NumberType): { readonly min: string; readonly max: string } {
  return numeric.floating ? { min: "-Infinity", max: "Infinity" } : numeric;
}

/** The source text of `value` as a `type`, or nothing when the type cannot hold it. */
export function literalOf(value: number | bigint, type: NumberType): string | undefined {
  if (type.numeric.floating) {
    const number = Number(value);
    if (type.round) return numberText(Math.fround(number));
    // Loose equality compares a number with a bigint exactly.
    return number == value ? numberText(number) : undefined;
  }
  if (typeof value === "number" && !Number.isInteger(value)) return undefined;
  const integer = BigInt(value);
  const limit = (text: string): bigint => BigInt(text.replace(/n$/, ""));
  if (integer < limit(type.numeric.min) || integer > limit(type.numeric.max)) return undefined;
  return type.ts === "bigint" ? `${integer}n` : `${integer}`;
}

function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : `${value}`;
}

/** The values of the type, for a message. */
export function rangeOf({ numeric, description }: NumberType): string {
  if (numeric.floating) return `a ${description}`;
  return `an integer from ${numeric.min} to ${numeric.max}`.replace(/(?<=\d)n/g, "");
}
