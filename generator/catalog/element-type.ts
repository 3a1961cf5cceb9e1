/** Turns the source text of one or two operands into the source text of an expression. */
type Unary = (value: string) => string;
type Binary = (left: string, right: string) => string;

/** How a primitive maps to 32-bit words, so that hash tables handle small integers only. */
export interface WordCodec {
  /** What each word is called after the variable that it came from. */
  readonly suffixes: readonly string[];
  /** Statements that declare the words of `value` under `names`. */
  readonly split: (value: string, names: readonly string[]) => string;
  readonly join: (words: readonly string[]) => string;
}

/** One row of the type table. */
export interface ScalarType {
  readonly form: "scalar";
  /** As in flags and configs. */
  readonly name: string;
  /** As in class names. */
  readonly title: string;
  readonly aliases: readonly string[];
  readonly description: string;
  /** The type in code. Absent when it is a type parameter. */
  readonly ts?: "boolean" | "number" | "bigint" | "string" | "Uint8Array";
  /** Absent for references, which live in plain arrays. */
  readonly storage?: { readonly array: string; readonly bytes: number; readonly words: WordCodec };
  /** Present for the types that have arithmetic. `min` and `max` are source text. */
  readonly numeric?: {
    readonly min: string;
    readonly max: string;
    readonly signed: boolean;
    readonly floating: boolean;
  };
  /** Its array can hold numbers that it cannot, and files and stored bytes hold it as a `long`. */
  readonly isSafeInteger?: boolean;
  /** It came after the first release, so a user's own type may have its name, and then hides it. */
  readonly yieldsName?: boolean;
  /** Whether a `strategy` option may replace `equal` and `hash`. */
  readonly takesStrategy?: boolean;
  /** What a new or released cell holds. */
  readonly zero: string;
  /** True when the type cannot hold the value. Absent when it holds anything. */
  readonly rejects?: Unary;
  /** The value as it will read back, for the type that rounds. */
  readonly round?: Unary;
  /** The integer that a typed array would make of a number. It turns -0 into 0. */
  readonly wrap?: Unary;
  /** From a cell to a value and back, where the two differ. */
  readonly load?: Unary;
  readonly store?: Unary;
  /** Equality as in `Map`. */
  readonly equal: Binary;
  /** The natural order: NaN last, the two zeros equal. Absent when there is none. */
  readonly less?: Binary;
  /** Java's `hashCode`. */
  readonly hashCode: Unary;
  /** A hash of a reference under a seed. Primitives are hashed by their words. */
  readonly hash?: Binary;
}

/** A user's branded number, bigint or string, or enum, stored as a built-in type. */
export interface NamedType {
  readonly form: "named";
  readonly name: string;
  readonly title: string;
  readonly base: ScalarType;
  /** The absolute path of the module that exports it. */
  readonly from: string;
}

/** A user's flat tuple of named primitives and strings. */
export interface RecordType {
  readonly form: "record";
  readonly name: string;
  readonly title: string;
  readonly fields: readonly { readonly name: string; readonly type: ScalarType | NamedType }[];
}

export type ElementType = ScalarType | NamedType | RecordType;

export const MAX_RECORD_FIELDS = 16;

/** The built-in type that stores a value of `type`. */
export function baseOf(type: ScalarType | NamedType): ScalarType {
  return type.form === "named" ? type.base : type;
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
