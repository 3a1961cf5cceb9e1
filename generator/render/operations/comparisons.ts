import { wholeOf, type Field } from "../field.js";

/** Operations that compare and hash operands. Each returns the source text of an expression. */
export interface ComparisonOperations {
  /** Equality as in `Map`, or by `this.strategy` where the type has one. */
  equal(left: string, right: string): string;
  differs(left: string, right: string): string;
  /** The natural order: NaN last, the two zeros equal, records field by field. Needs `isOrdered`. */
  less(left: string, right: string): string;
  /** `less` for a `right` that was never checked, so that even an integer may meet NaN. */
  lessThanUnchecked(left: string, right: string): string;
  /** The natural order as -1, 0 or 1. */
  compare(left: string, right: string): string;
  /** Java's `hashCode`, or that of `this.strategy`. A record's is that of a list of its fields. */
  hashCode(operand: string): string;
}

export function comparisonOperations(fields: readonly Field[], hasStrategy: boolean): ComparisonOperations {
  const fieldEqual = ({ base, read }: Field, a: string, b: string): string => base.equal(read(a), read(b));
  const fieldLess = ({ base, read }: Field, a: string, b: string): string => {
    if (!base.less) throw new Error(`${base.name} has no natural order`);
    return base.less(read(a), read(b));
  };
  const fieldLessThanUnchecked = (field: Field, a: string, b: string): string =>
    field.base.ts === "number" ? `numberBefore(${field.read(a)}, ${field.read(b)})` : fieldLess(field, a, b);
  const less = (a: string, b: string, isFieldLess = fieldLess): string =>
    fields.reduceRight((rest, field) => {
      const before = isFieldLess(field, a, b);
      return rest ? `(${before} || (${fieldEqual(field, a, b)} && ${rest}))` : `(${before})`;
    }, "");
  const equal = (a: string, b: string): string =>
    hasStrategy
      ? `(this.strategy.equals(${wholeOf(fields, a)}, ${wholeOf(fields, b)}))`
      : `(${fields.map((field) => fieldEqual(field, a, b)).join(" && ")})`;
  return {
    equal,
    differs: (a, b) => {
      const condition = equal(a, b);
      const isOneComparison = fields.length === 1 && condition.split(" === ").length === 2;
      return isOneComparison ? condition.replace(" === ", " !== ") : `!${condition}`;
    },
    less,
    lessThanUnchecked: (a, b) => less(a, b, fieldLessThanUnchecked),
    compare: (a, b) => `(${less(a, b)} ? -1 : ${less(b, a)} ? 1 : 0)`,
    hashCode: (operand) => {
      if (hasStrategy) return `(checkedHash(this.strategy.hash(${wholeOf(fields, operand)})) | 0)`;
      const codes = fields.map(({ base, read }) => base.hashCode(read(operand)));
      return fields[0]?.name ? `fieldsHashCode(${codes.join(", ")})` : codes.join("");
    },
  };
}
