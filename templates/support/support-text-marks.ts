// The decimal and thousands marks that a caller names, and numbers that are written with them.

import { describe } from "./support-errors.js";
import type { MarkOptions } from "./support-io-options.js";

export type { MarkOptions } from "./support-io-options.js";

export interface Marks {
  readonly decimal: string;
  readonly thousands: string | undefined;
  /** The decimal mark as one byte of UTF-8, or -1 if it takes more. */
  readonly decimalByte: number;
}

/** Nothing, if the caller named no mark. */
export function marksOf(options: MarkOptions): Marks | undefined {
  if (options.decimal === undefined && options.thousands === undefined) return undefined;
  const thousands = checkMark(options.thousands, "thousands", /^[^\p{L}\p{N}\p{C}+\-\u2212"]$/u);
  const decimal =
    checkMark(options.decimal, "decimal", /^[^\p{L}\p{N}\p{C}\s+\-\u2212"]$/u) ??
    (thousands === "." ? "," : ".");
  if (decimal === thousands)
    throw new RangeError(`decimal and thousands cannot both be ${describe(decimal)}`);
  return { decimal, thousands, decimalByte: decimal < "\x80" ? decimal.charCodeAt(0) : -1 };
}

function checkMark(mark: string | undefined, option: string, allowed: RegExp): string | undefined {
  if (mark === undefined) return undefined;
  if (typeof mark === "string" && allowed.test(mark)) return plainMarks(mark);
  const Type = typeof mark === "string" ? RangeError : TypeError;
  throw new Type(`${option} must be one mark, such as "," or ".", not ${describe(mark)}`);
}

/** Programs differ in which space or apostrophe they group digits with. */
function plainMarks(text: string): string {
  return text
    .replace(/\p{Zs}/gu, " ")
    .replace(/\u2019/g, "'")
    .replace(/[\uff0c\uff0e]/g, (mark) => mark.normalize("NFKC"));
}

/** The number with a decimal point and no groups, or why its marks are wrong. Other text comes back as it is. */
export function withoutMarks(
  text: string,
  { decimal, thousands }: Marks,
): string | { readonly fault: string } {
  const [whole = "", ...fractions] = plainMarks(text).split(decimal);
  const groups = thousands === undefined ? [whole] : whole.split(thousands);
  const bare = [groups.join(""), ...fractions].join("");
  const others = Array.from(bare.replace(/^[+-]|e[+-]?\d+$|\d+/gi, ""));
  // Words and units are for the caller to explain.
  if (!/\d/.test(bare) || others.some((mark) => mark !== thousands && !".,' ".includes(mark))) return text;
  if (fractions.length > 1)
    return { fault: `it has more than one ${describe(decimal)}, the decimal option's mark` };
  const stray = others.find((mark) => mark !== thousands);
  if (stray)
    return { fault: `its ${describe(stray)} is the mark of neither the decimal nor the thousands option` };
  if (others.length > 0 || (groups.length > 1 && !isGrouped(groups))) {
    return {
      fault: `its digits are not in groups of three around ${describe(thousands)}, the thousands option's mark`,
    };
  }
  return [groups.join(""), ...fractions].join(".");
}

function isGrouped([first = "", ...rest]: string[]): boolean {
  const last = rest.pop() ?? "";
  return (
    /^[+-]?[1-9]\d{0,2}$/.test(first) &&
    rest.every((group) => /^\d{3}$/.test(group)) &&
    /^\d{3}(?:e|$)/i.test(last)
  );
}
