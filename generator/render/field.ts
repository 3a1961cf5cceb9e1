import { baseOf, type ElementType, type NamedType, type ScalarType } from "../catalog/element-type.js";
import { FIELD_MARK, USER_MARK } from "./names.js";

/** One column of a type: a record has one for each of its fields, and every other type has one. */
export interface Field {
  /** Empty unless it belongs to a record. */
  readonly name: string;
  /** What sets its variables, columns and accessors apart from those of the other fields. */
  readonly suffix: string;
  readonly base: ScalarType;
  /** The type of a value, in code. */
  readonly ts: string;
  /** The type of a column, in code. */
  readonly array: string;
  /** Zero as a value; for references, `""` or `undefined`. */
  readonly zero: string;
  /** Gives an expression of the base type this field's own type. */
  cast(expression: string): string;
  /** This field's part of an operand, as a place to assign to. */
  place(operand: string): string;
  /** This field's part of an operand, as a value. */
  read(operand: string): string;
}

/** An operand is a cell of a column, such as `keys[i]`, or else a variable. */
export function isCell(operand: string): boolean {
  return operand.endsWith("]") && !operand.endsWith('"]');
}

/** Where the brackets that end a cell begin. */
function indexStart(cell: string): number {
  let depth = 0;
  for (let position = cell.length - 1; position > 0; position--) {
    if (cell[position] === "]") depth++;
    else if (cell[position] === "[" && --depth === 0) return position;
  }
  throw new Error(`Unbalanced operand: ${cell}`);
}

/** Also handles a column that is reached as `owner["column"]`, the way to another class's private field. */
function withSuffix(name: string, suffix: string): string {
  return name.endsWith('"]') ? `${name.slice(0, -2)}${suffix}"]` : name + suffix;
}

function fieldOf(name: string, type: ScalarType | NamedType, typeParameter: string): Field {
  const base = baseOf(type);
  const suffix = name && FIELD_MARK + name;
  const ts = type.form === "named" ? USER_MARK + type.name : (base.ts ?? typeParameter);
  const cast = (expression: string): string =>
    type.form === "named" ? `(${expression} as ${ts})` : expression;
  const place = (operand: string): string => {
    if (!isCell(operand)) return withSuffix(operand, suffix);
    const start = indexStart(operand);
    return withSuffix(operand.slice(0, start), suffix) + operand.slice(start);
  };
  const read = (operand: string): string => {
    if (!isCell(operand)) return place(operand);
    const value = base.load?.(place(operand)) ?? `${place(operand)}!`;
    // A typed array has no brand, and a plain one keeps it.
    return base.storage ? cast(value) : value;
  };
  // Linters object to a cast from a string to an enum.
  const zero = !base.storage && type.form === "named" ? `${base.zero} as never` : cast(base.zero);
  return { name, suffix, base, ts, array: base.storage?.array ?? `${ts}[]`, zero, cast, place, read };
}

/** An operand as one value. A record comes as an object literal. */
export function wholeOf(fields: readonly Field[], operand: string): string {
  if (!fields[0]?.name) return fields.map(({ read }) => read(operand)).join(", ");
  return `{ ${fields.map(({ name, read }) => `${name}: ${read(operand)}`).join(", ")} }`;
}

/** A record's strings come first: if their plain arrays are frozen, none of its fields is written. */
export function inWritingOrder(fields: readonly Field[]): readonly Field[] {
  return fields[0]?.name ? fields.toSorted((a, b) => +!b.base.storage - +!a.base.storage) : fields;
}

export function fieldsOf(type: ElementType, typeParameter: string): Field[] {
  if (type.form !== "record") return [fieldOf("", type, typeParameter)];
  return type.fields.map((field) => fieldOf(field.name, field.type, typeParameter));
}
