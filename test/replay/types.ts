import type { Random } from "./random.js";
import type { Argument } from "./script.js";

export type Value = number | bigint | boolean | string;

/** An element type that both libraries have. */
export class Type {
  /** As in our class names. */
  readonly title: string;
  /** As in fastutil's, which keeps strings as objects. */
  readonly javaTitle: string;
  /** What fastutil adds to a method's name to avoid boxing, as in `removeFirstInt`. */
  readonly suffix: string;

  readonly name: string;
  readonly edges: readonly Value[];
  readonly draw: (random: Random) => Value;
  readonly #storage;

  constructor(name: string, storage, edges: readonly Value[], draw: (random: Random) => Value) {
    this.name = name;
    this.title = name[0].toUpperCase() + name.slice(1);
    this.javaTitle = name === "string" ? "Object" : this.title;
    this.suffix = name === "string" ? "" : this.title;
    this.edges = edges;
    this.draw = draw;
    this.#storage = storage;
  }

  javaClass(rest: string): string {
    return `${this.javaTitle.toLowerCase()}s.${this.javaTitle}${rest}`;
  }

  /** The edge cases first, then random values, which may repeat. */
  values(random: Random, length: number): Value[] {
    return Array.from({ length }, (_, i) => this.edges[i] ?? this.draw(random));
  }

  of(value: Value): Argument {
    return { java: `${this.name}:${spell(value)}`, ours: value };
  }

  boxed(value: Value): Argument {
    return { java: `boxed:${this.of(value).java}`, ours: value };
  }

  array(values: readonly Value[]): Argument {
    return { java: `${this.name}[]:${values.map(spell).join()}`, ours: this.#storage.from(values) };
  }

  /** The values in one of our arrays, where a boolean is a byte. */
  read(array: Iterable<Value>): Value[] {
    return this.name === "boolean" ? Array.from(array, Boolean) : Array.from(array);
  }
}

function spell(value: Value): string {
  if (typeof value === "string") return `'${encodeURIComponent(value)}`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Of every magnitude, so that small neighbours and far-apart values both occur. */
const anyInt = (random: Random): number => random.int() >> random.below(24);
const anyDouble = (random: Random): number => (random.int() / 7) * 2 ** (random.below(80) - 60);
const anyLong = (random: Random): bigint =>
  ((BigInt(random.int()) << 32n) | BigInt(random.int() >>> 0)) >> BigInt(random.below(56));
const anyString = (random: Random): string =>
  Array.from({ length: 1 + random.below(5) }, () => random.pick([..."abcdeABCDEéÉ字😀 "])).join("");

const REALS = [0, NaN, Infinity, -Infinity, 1, -1];
const LONGS = [0n, -1n, 1n, 2n ** 32n, 2n ** 31n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];

export const boolean = new Type("boolean", Uint8Array, [false, true], (random) => random.int() < 0);
export const byte = new Type("byte", Int8Array, [0, -1, 127, -128], (random) => random.int() >> 24);
export const short = new Type("short", Int16Array, [0, -1, 32767, -32768], (random) => random.int() >> 16);
export const char = new Type("char", Uint16Array, [0, 0xffff, 0xd800], (random) => random.int() >>> 16);
export const int = new Type("int", Int32Array, [0, -1, 2 ** 31 - 1, -(2 ** 31)], anyInt);
export const long = new Type("long", BigInt64Array, LONGS, anyLong);
export const float = new Type("float", Float32Array, [...REALS, 2 ** -149], (random) =>
  Math.fround(anyDouble(random)),
);
export const double = new Type(
  "double",
  Float64Array,
  [...REALS, Number.MIN_VALUE, Number.MAX_VALUE, 1e21],
  anyDouble,
);
export const string = new Type("string", Array, ["", "\0", "\uffff"], anyString);

export const NUMBERS = [byte, short, char, int, long, float, double];

/** Every value of the type that is stored and sorted exactly, which includes -0. */
export function withNegativeZero(type: Type, values: Value[]): Value[] {
  return (type === float || type === double) && values.length > 0 ? [...values.slice(0, -1), -0] : values;
}
