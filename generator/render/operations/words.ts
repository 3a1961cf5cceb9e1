import { wholeOf, type Field } from "../field.js";
import { FIELD_MARK } from "../names.js";

/**
 * How a hash table sees a key: as a fixed number of small integers, side by side in one array. A
 * primitive or a record of primitives is its own words. Any other key is one word, its hash, and is kept in a column.
 * A slot whose words are all zero is free.
 */
export interface WordOperations {
  /** Whether the words are the key itself. */
  readonly inline: boolean;
  readonly areSeveral: boolean;
  /** How many cells a slot has. */
  readonly width: number;
  /** Whether the engine's own `Map` finds some keys faster: long strings, and all that go by identity. */
  readonly asksEngine: boolean;
  /** Whether there are keys that it does not find. */
  readonly hashesItself: boolean;
  /** Whether a row of these keys has a column of their hashes, which would be dear to compute again. */
  readonly keepsHashes: boolean;
  /** The hash of the key in a slot of such a row, or of one that has `hashAt`. */
  hashAt(slot: string): string;
  /** The length of the array for this many slots. */
  length(slots: string): string;
  /** Declares the words of the variable `name`, a key. */
  split(name: string): string;
  /** Declares the words of `name` from a slot. */
  load(name: string, table: string, slot: string): string;
  store(table: string, slot: string, name: string): string;
  free(table: string, slot: string): string;
  /** The words of `name`, as arguments and as parameters. */
  args(name: string): string;
  params(name: string): string;
  /** Conditions on words that are declared. */
  areZero(name: string): string;
  same(left: string, right: string): string;
  /** A word that is zero only if the slot is free. */
  occupancy(table: string, slot: string): string;
  /** A well-mixed hash of declared words. */
  mix(name: string, salt: string): string;
  /** Declared words as one, which is yet to be mixed. */
  fold(name: string, salt: string): string;
  /** A well-mixed hash of the variable `name`, a key with no words but its hash. */
  hash(name: string, seed: string): string;
  /** The inline key in a slot as one value, and one field of it. */
  decode(table: string, slot: string): string;
  decodeField(position: number, table: string, slot: string): string;
}

/** Takes one field of the variable `name` into a hash. */
function mixField(hash: string, { base, place }: Field, name: string): string {
  const value = place(name);
  if (!base.storage) return `mixString(${hash}, ${value})`;
  if (base.ts === "bigint") return `mixLong(${hash}, ${value})`;
  if (base.storage.bytes === 8 || base.numeric?.floating) return `mixDouble(${hash}, ${value})`;
  return `mix(${hash} ^ ${base.numeric ? value : `+${value}`})`;
}

/** `lead` is how many other numbers a slot has before its words. */
export function wordOperations(fields: readonly Field[], hasStrategy: boolean, lead = 0): WordOperations {
  const inline = !hasStrategy && fields.every(({ base }) => base.storage);
  const codecs = inline ? fields.map((field) => ({ field, ...field.base.storage!.words })) : [];
  const isRecordWithStrings = !inline && !hasStrategy && fields[0]?.name !== "";
  const namesOf = ({ field, suffixes }: (typeof codecs)[number], name: string): string[] =>
    suffixes.map((suffix) => field.place(name) + (field.name ? FIELD_MARK + suffix : suffix));
  const names = (name: string): string[] =>
    inline ? codecs.flatMap((codec) => namesOf(codec, name)) : [`${name}Hash`];
  const count = names("").length;
  const width = lead + count;
  const scaled = (slot: string): string =>
    width === 1 ? slot : `${width} * ${/^[\w.]+$/.test(slot) ? slot : `(${slot})`}`;
  const cells = (table: string, slot: string): string[] =>
    names("").map((_, index) => `${table}[${scaled(slot)}${lead + index ? ` + ${lead + index}` : ""}]`);
  const either = (words: string[]): string => (count === 1 ? words.join("") : `(${words.join(" | ")})`);
  const hashOf = (key: string, seed = "this.seed"): string => {
    if (hasStrategy) return `checkedHash(this.strategy.hash(${wholeOf(fields, key)}))`;
    if (isRecordWithStrings) return fields.reduce((hash, field) => mixField(hash, field, key), seed);
    return fields.map(({ base }) => base.hash?.(key, seed)).join("");
  };
  const seeded = hashOf("key").includes("this.seed");
  const decodeField = (position: number, table: string, slot: string): string => {
    const { field, suffixes, join } = codecs[position]!;
    const start = codecs.slice(0, position).flatMap((codec) => codec.suffixes).length;
    const words = cells(table, slot).slice(start, start + suffixes.length);
    return field.cast(join(words.map((cell) => `${cell}!`)));
  };

  return {
    inline,
    areSeveral: count > 1,
    width,
    asksEngine: !inline && !hasStrategy && !isRecordWithStrings,
    hashesItself: inline || hasStrategy || seeded,
    keepsHashes: !inline && (hasStrategy || seeded),
    hashAt: (slot) => (inline ? `this.hashAt(${slot})` : `this.hashes[${slot}]!`),
    length: scaled,
    split: (name) =>
      inline
        ? codecs.map((codec) => codec.split(codec.field.place(name), namesOf(codec, name))).join("\n")
        : `const ${name}Hash = (${hashOf(name)} | 0) || 1;`,
    load: (name, table, slot) =>
      cells(table, slot)
        .map((cell, index) => `const ${names(name)[index]} = ${cell}!;`)
        .join("\n"),
    store: (table, slot, name) =>
      cells(table, slot)
        .map((cell, index) => `${cell} = ${names(name)[index]};`)
        .join("\n"),
    free: (table, slot) =>
      cells(table, slot)
        .map((cell) => `${cell} = 0;`)
        .join("\n"),
    args: (name) => names(name).join(", "),
    params: (name) =>
      names(name)
        .map((word) => `${word}: number`)
        .join(", "),
    areZero: (name) => `(${either(names(name))} === 0)`,
    same: (left, right) =>
      names(left)
        .map((word, index) => `${word} === ${names(right)[index]}`)
        .join(" && "),
    occupancy: (table, slot) => either(cells(table, slot).map((cell) => `${cell}!`)),
    mix: (name, salt) => names(name).reduce((hash, word) => `mix(${hash} ^ ${word})`, salt),
    fold: (name, salt) => {
      const [first, ...rest] = names(name);
      const mixed = rest.reduce((hash, word) => `mix(${hash} ^ ${word})`, salt);
      return `${first} ^ ${mixed}`;
    },
    hash: (name, seed) => {
      const hash = hashOf(name, seed);
      // A number ends in a full mix, and a string does not.
      if (isRecordWithStrings && fields.at(-1)!.base.storage) return hash;
      return `mix(${seeded ? hash : `${hash} ^ ${seed}`})`;
    },
    decode: (table, slot) => {
      const values = codecs.map((_, position) => decodeField(position, table, slot));
      if (!fields[0]?.name) return values.join("");
      return `{ ${fields.map((field, position) => `${field.name}: ${values[position]}`).join(", ")} }`;
    },
    decodeField,
  };
}
