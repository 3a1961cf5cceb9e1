import { capitalize, type ScalarType, type WordCodec } from "./element-type.js";

// The expressions call functions of templates/support/ and templates/common/helpers.hbs by name.

type Row = Omit<ScalarType, "form" | "title">;

const identical = (a: string, b: string): string => `${a} === ${b}`;
const below = (a: string, b: string): string => `${a} < ${b}`;

function oneWord(toBits: (value: string) => string, fromBits: (bits: string) => string): WordCodec {
  return {
    suffixes: ["Bits"],
    split: (value, [bits]) => `const ${bits} = ${toBits(value)};`,
    join: ([bits]) => fromBits(`${bits}`),
  };
}

/** Two words, read and written through the module's scratch arrays. */
function twoWords(write: (value: string) => string, join: string): WordCodec {
  return {
    suffixes: ["Low", "High"],
    split: (value, [low, high]) =>
      `${write(value)}\nconst ${low} = scratchWords[0]!;\nconst ${high} = scratchWords[1]!;`,
    join: (words) => `${join}(${words.join(", ")})`,
  };
}

function integer(name: string, bits: 8 | 16 | 32, signed: boolean): Row {
  const array = `${signed ? "Int" : "Uint"}${bits}Array`;
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const max = min + 2 ** bits - 1;
  const wrapped = (value: string): string => {
    if (bits === 32) return signed ? `${value} | 0` : `${value} >>> 0`;
    return signed ? `(${value} << ${32 - bits}) >> ${32 - bits}` : `${value} & 0x${max.toString(16)}`;
  };
  const words = oneWord(
    (value) => `${value} | 0`,
    (word) => (max < 2 ** 31 ? word : `(${word} >>> 0)`),
  );
  return {
    name,
    aliases: signed ? [`i${bits}`, `int${bits}`] : [`u${bits}`, `uint${bits}`],
    description: `${signed ? "signed" : "unsigned"} ${bits}-bit integer`,
    ts: "number",
    storage: { array, bytes: bits / 8, words },
    numeric: { min: `${min}`, max: `${max}`, signed, floating: false },
    zero: "0",
    rejects: (value) => `typeof ${value} !== "number" || (${wrapped(value)}) !== ${value}`,
    wrap: wrapped,
    equal: identical,
    less: below,
    hashCode: (value) => (max < 2 ** 31 ? value : `(${value} | 0)`),
  };
}

function integer64(name: string, signed: boolean, aliases: string[]): Row {
  const min = signed ? -(2n ** 63n) : 0n;
  return {
    name,
    aliases,
    description: `${signed ? "signed" : "unsigned"} 64-bit integer`,
    ts: "bigint",
    storage: {
      array: signed ? "BigInt64Array" : "BigUint64Array",
      bytes: 8,
      words: twoWords((value) => `scratch${capitalize(name)}[0] = ${value};`, `${name}FromWords`),
    },
    numeric: { min: `${min}n`, max: `${min + 2n ** 64n - 1n}n`, signed, floating: false },
    zero: "0n",
    rejects: (value) =>
      `typeof ${value} !== "bigint" || BigInt.${signed ? "asIntN" : "asUintN"}(64, ${value}) !== ${value}`,
    equal: identical,
    less: below,
    hashCode: (value) => `longHashCode(${value})`,
  };
}

function floating(name: string, bits: 32 | 64, max: string, words: WordCodec): Row {
  return {
    name,
    aliases: [`f${bits}`, `float${bits}`],
    description: `${bits}-bit floating-point number`,
    ts: "number",
    storage: { array: `Float${bits}Array`, bytes: bits / 8, words },
    numeric: { min: `-${max}`, max, signed: true, floating: true },
    zero: "0",
    rejects: (value) => `typeof ${value} !== "number"`,
    equal: (a, b) => `sameNumber(${a}, ${b})`,
    less: (a, b) => `numberBefore(${a}, ${b})`,
    hashCode: (value) => `${name}HashCode(${value})`,
  };
}

const rows: Row[] = [
  {
    name: "boolean",
    aliases: ["bool"],
    description: "true or false, in one byte",
    ts: "boolean",
    storage: {
      array: "Uint8Array",
      bytes: 1,
      words: oneWord(
        (value) => `${value} ? 1 : 0`,
        (word) => `(${word} !== 0)`,
      ),
    },
    zero: "false",
    rejects: (value) => `typeof ${value} !== "boolean"`,
    load: (cell) => `(${cell} !== 0)`,
    store: (value) => `${value} ? 1 : 0`,
    equal: identical,
    less: (a, b) => `+${a} < +${b}`,
    hashCode: (value) => `(${value} ? 1231 : 1237)`,
  },
  integer("byte", 8, true),
  integer("short", 16, true),
  integer("int", 32, true),
  integer("ubyte", 8, false),
  integer("ushort", 16, false),
  integer("uint", 32, false),
  { ...integer("char", 16, false), aliases: [], description: "UTF-16 code unit, as a number" },
  integer64("long", true, ["i64", "int64", "bigint"]),
  integer64("ulong", false, ["u64", "uint64"]),
  {
    ...floating(
      "float",
      32,
      "3.4028234663852886e38",
      oneWord(
        (value) => `floatKeyBits(${value})`,
        (word) => `floatFromBits(${word})`,
      ),
    ),
    round: (value) => `Math.fround(${value})`,
  },
  {
    ...floating(
      "double",
      64,
      "Number.MAX_VALUE",
      twoWords((value) => `writeDoubleKey(${value});`, "doubleFromWords"),
    ),
    aliases: ["f64", "float64", "number"],
  },
  {
    name: "safeint",
    aliases: [],
    description: "safe integer: up to 2^53 - 1, of either sign",
    ts: "number",
    storage: {
      array: "Float64Array",
      bytes: 8,
      words: {
        suffixes: ["Low", "High"],
        // With a call here, `set` outgrows what Node 20 inlines.
        split: (value, [low, high]) =>
          `const ${low} = ${value} | 0;\nconst ${high} = Math.floor(${value} / 0x100000000) | 0;`,
        join: (words) => `safeintFromWords(${words.join(", ")})`,
      },
    },
    numeric: {
      min: `${Number.MIN_SAFE_INTEGER}`,
      max: `${Number.MAX_SAFE_INTEGER}`,
      signed: true,
      floating: false,
    },
    isSafeInteger: true,
    yieldsName: true,
    zero: "0",
    rejects: (value) => `!Number.isSafeInteger(${value})`,
    // Its array would keep the sign of -0.
    store: (value) => `${value} + 0`,
    equal: identical,
    less: below,
    hashCode: (value) => `(${value} ^ highHalf(${value}))`,
  },
  {
    name: "string",
    aliases: [],
    description: "string",
    ts: "string",
    zero: '""',
    rejects: (value) => `typeof ${value} !== "string"`,
    equal: identical,
    less: below,
    hashCode: (value) => `stringHashCode(${value})`,
    hash: (value, seed) => `hashString(${value}, ${seed})`,
  },
  {
    name: "object",
    aliases: [],
    description: "any value, equal by a strategy or by its own equals and hashCode",
    takesStrategy: true,
    zero: "undefined as never",
    equal: (a, b) => `objectsEqual(${a}, ${b})`,
    hashCode: (value) => `objectHashCode(${value})`,
  },
  {
    name: "reference",
    aliases: [],
    description: "any value, equal by identity",
    zero: "undefined as never",
    equal: (a, b) => `sameValueZero(${a}, ${b})`,
    hashCode: (value) => `identityHashCode(${value})`,
    hash: (value) => `identityHashCode(${value})`,
  },
];

export const TYPES: readonly ScalarType[] = rows.map((row) => ({
  ...row,
  form: "scalar",
  title: capitalize(row.name),
}));

/** The built-in type with this name or alias, whatever its case and padding. */
export function findType(spelling: string): ScalarType | undefined {
  const name = spelling.trim().toLowerCase();
  return TYPES.find((type) => type.name === name || type.aliases.includes(name));
}

/**
 * The keys of a `BytesDictionary`, which compares and hashes them itself. It is no row of the table, so no other kind
 * gets it, and a user's own type may have its name.
 */
export const BYTES: ScalarType = {
  form: "scalar",
  name: "bytes",
  title: "Bytes",
  aliases: [],
  description: "sequence of bytes, for --dictionary alone",
  ts: "Uint8Array",
  zero: "new Uint8Array(0)",
  equal: identical,
  hashCode: (value) => `identityHashCode(${value})`,
};
