import fc from "fast-check";
import { RECORDS } from "./records.js";

/** What the contract suites know of a type. This file runs in every runtime, so it imports nothing of Node. */
export interface Sample {
  /** Distinct values that read back as they are, the awkward ones first. There are at least two. */
  values: unknown[];
  /** Mostly `values`, so that operations meet again; also values that `stored` alters or that are one key. */
  arbitrary: fc.Arbitrary<unknown>;
  /** Values that the type cannot hold. */
  invalid: unknown[];
  /** The default return value. */
  zero: unknown;
  /** The value as it reads back. */
  stored(value: unknown): unknown;
  /** The value as arguments: a record is several. */
  args(value: unknown): unknown[];
  /** A stand-in that a `Map` or `Set` takes for equal whenever the collections do. */
  id(value: unknown): unknown;
  /** The natural order; for objects, an order to pass as a comparator. */
  compare(a: unknown, b: unknown): number;
  /** The `index`-th of as many distinct values as the type has, up to 2^31. */
  nth(index: number): unknown;
  /** How many distinct values `nth` gives. */
  count: number;
}

/** An object with its own `equals` and `hashCode`, which collides often. */
export class Token {
  readonly id: number;
  constructor(id: number) {
    this.id = id;
  }
  equals(other: unknown) {
    return other instanceof Token && other.id === this.id;
  }
  hashCode() {
    return this.id >> 1;
  }
}

function natural(a, b) {
  if (a !== a || b !== b) return +(a !== a) - +(b !== b);
  return a < b ? -1 : a > b ? 1 : 0;
}

function sample(edges: unknown[], nth, more: Partial<Sample> & { twins?: unknown[] }): Sample {
  const count = more.count ?? 2 ** 31;
  const id = more.id ?? more.stored ?? ((value) => value);
  const all = [...edges, ...Array.from({ length: Math.min(count, 60) }, (_, index) => nth(index))];
  const values = [...new Map(all.map((value) => [id(value), value])).values()];
  return {
    values,
    arbitrary: fc.oneof(fc.constantFrom(...edges, ...(more.twins ?? [])), {
      arbitrary: fc.constantFrom(...values),
      weight: 3,
    }),
    invalid: [],
    zero: undefined,
    stored: (value) => value,
    args: (value) => [value],
    id,
    compare: natural,
    nth,
    count,
    ...more,
  };
}

function integer(min: number, max: number) {
  const count = Math.min(max - min + 1, 2 ** 31);
  return sample([0, min, max, 1], (index) => (index > max ? max - index : index), {
    count,
    zero: 0,
    invalid: [1.5, max + 1, min - 1, 2 ** 32, NaN, Infinity, "1", 1n, null, undefined],
  });
}

function integer64(min: bigint, max: bigint) {
  const edges = [0n, min, max, 1n, 1n << 32n, (1n << 32n) + 1n, (1n << 53n) + 1n];
  return sample(edges, (index) => BigInt(index) * 0x80000001n, {
    zero: 0n,
    invalid: [5, max + 1n, min - 1n, "1", null, undefined],
  });
}

function safeint() {
  const max = Number.MAX_SAFE_INTEGER;
  return sample([0, -max, max, 1, 2 ** 32, 2 ** 32 + 1, -1, -(2 ** 32)], (index) => index * 0x200001, {
    zero: 0,
    twins: [-0],
    stored: (value) => (value === 0 ? 0 : value),
    invalid: [1.5, max + 1, -max - 1, NaN, Infinity, "1", 1n, null, undefined],
  });
}

function floating(stored: (value) => number) {
  const edges = [0, NaN, Infinity, -Infinity, stored(0.1), -2.5, stored(1e-45)];
  return sample(edges, (index) => index / 4, {
    count: 2 ** 24,
    zero: 0,
    stored,
    twins: [-0, 0.1],
    invalid: ["1", 1n, null, undefined],
  });
}

const identities: object[] = [];
const identity = (index: number) => (identities[index] ??= { id: index });
const byId = (a, b) => a.id - b.id;

const SCALARS: Record<string, Sample> = {
  boolean: sample([false, true], (index) => index > 0, {
    count: 2,
    zero: false,
    invalid: [0, 1, "true", null, undefined],
  }),
  byte: integer(-128, 127),
  short: integer(-32768, 32767),
  int: integer(-(2 ** 31), 2 ** 31 - 1),
  ubyte: integer(0, 255),
  ushort: integer(0, 65535),
  uint: integer(0, 2 ** 32 - 1),
  char: integer(0, 65535),
  long: integer64(-(2n ** 63n), 2n ** 63n - 1n),
  ulong: integer64(0n, 2n ** 64n - 1n),
  float: floating(Math.fround),
  double: floating((value) => value),
  safeint: safeint(),
  string: sample(["", "\0", "\ud800", "é", "😀", "__proto__", "Aa", "BB"], (index) => `s${index}`, {
    invalid: [1, null, undefined, {}],
  }),
  object: sample([new Token(0), new Token(1)], (index) => new Token(index), {
    id: (token) => token.id,
    compare: byId,
  }),
  reference: sample([identity(0), identity(1)], identity, { compare: byId }),
};

function record(definition: Record<string, string>): Sample {
  const fields = Object.entries(definition).map(([name, type]) => ({ name, type: SCALARS[type] }));
  const build = (valueOf) => Object.fromEntries(fields.map((field, at) => [field.name, valueOf(field, at)]));
  const nth = (index: number) => build(({ type }, at) => type.nth(at === 0 ? index : (index * at) % 2));
  // Each differs from the record of zeros in one field only.
  const edges = fields.flatMap((_, changed) =>
    [0, 1, 2, 4].map((edge) =>
      build(({ type }, at) => type.values[at === changed ? edge % type.values.length : 0]),
    ),
  );
  return sample(edges, nth, {
    count: fields[0].type.count,
    invalid: fields.map((_, bad) => build(({ type }, at) => (at === bad ? type.invalid[0] : type.values[0]))),
    stored: (value) => build(({ name, type }) => type.stored(value[name])),
    args: (value) => fields.map(({ name }) => value[name]),
    id: (value) => fields.map(({ name, type }) => type.id(value[name])).join(),
    compare: (a, b) => fields.reduce((order, { name, type }) => order || type.compare(a[name], b[name]), 0),
  });
}

/** By the name of a built-in type, or of a record in records.ts. */
export const SAMPLES: Record<string, Sample> = {
  ...SCALARS,
  ...Object.fromEntries(Object.entries(RECORDS).map(([name, definition]) => [name, record(definition)])),
};

export const ALL_TYPES = Object.keys(SCALARS);
export const PRIMITIVE_TYPES = ALL_TYPES.slice(0, ALL_TYPES.indexOf("string"));

/** Runs a property with a fixed seed. */
export function checkProperty<Values>(property: fc.IProperty<Values>, numRuns = 25) {
  fc.assert(property, { seed: 20_240_229, numRuns });
}

/** A seeded source of unsigned 32-bit integers, for runs too long for fast-check. */
export function seededRandom(seed = 1) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const word = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const mixed = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  };
}
