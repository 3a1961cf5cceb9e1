// The JavaScript halves of java/Callbacks.java.
import type { Argument } from "./script.js";
import type { Type } from "./types.js";

const callback = (name: string, ours: unknown): Argument => ({ java: `field:Callbacks#${name}`, ours });

export const replaceOrCancel = callback("REPLACE_OR_CANCEL", (a, b) => (Object.is(a, b) ? undefined : b));

export const byLowBits = callback("BY_LOW_BITS", (a, b) => (a & 7) - (b & 7));

// Only 0 equals 0: when fastutil rehashes, it replaces any key that equals 0 with 0 itself.
const residue = (x: number): number => x % 1000 || x;

export const STRATEGIES = {
  int: callback("MODULO_1000", { hash: residue, equals: (a, b) => residue(a) === residue(b) }),
  string: callback("IGNORE_CASE", {
    hash: (s) => s.length,
    equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
  }),
};

/** Java's order: NaN is last, and false comes before true. */
export function ascending(a, b): number {
  return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
}

export function comparatorOf(type: Type, order: "NATURAL" | "OPPOSITE"): Argument {
  return {
    java: `field:${type.javaClass("Comparators")}#${order}_COMPARATOR`,
    ours: order === "NATURAL" ? ascending : (a, b) => ascending(b, a),
  };
}
